// The worker that checks answers and runs cells for the book's pages.
import { EXERCISES } from "../exercises";
import { serve } from "../lib/book/run/engine";

serve(EXERCISES);
