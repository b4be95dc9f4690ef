import { testNotebooks } from "./on-kernel";

testNotebooks("en");
