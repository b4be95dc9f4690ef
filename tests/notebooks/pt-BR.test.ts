import { testNotebooks } from "./on-kernel";

testNotebooks("pt-BR");
