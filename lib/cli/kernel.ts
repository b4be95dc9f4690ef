import type { Command } from "commander";
import { installKernel } from "../kernel/install";
import { activePythonKernels, kernelsUnder, userKernels } from "../kernel/kernel-folders";
import type { CliContext } from "./context";
import { languageOption } from "./language";
import { say } from "./words";

interface Where {
  prefix?: string;
  user?: boolean;
  sysPrefix?: boolean;
}

function kernelsFolder({ prefix, user, sysPrefix }: Where): string {
  if ([prefix, user, sysPrefix].filter(Boolean).length !== 1) throw new Error(say().installWhere);
  if (prefix) return kernelsUnder(prefix);
  if (user) return userKernels();
  try {
    return activePythonKernels();
  } catch (cause) {
    throw new Error(say().noActivePython, { cause });
  }
}

export function addKernelCommand(program: Command, { root }: CliContext): void {
  program
    .command("kernel")
    .description(say().kernel)
    .command("install")
    .description(say().install)
    .option("--user", say().installUser)
    .option("--sys-prefix", say().installSysPrefix)
    .option("--prefix <dir>", say().installPrefix)
    .addOption(languageOption())
    .action((where: Where) => console.log(say().installed(installKernel(root, kernelsFolder(where)))));
}
