import type { Command } from "commander";
import { say } from "../launch/doctor.words";
import { placesFor } from "../launch/places";
import type { CliContext } from "./context";
import { languageOption } from "./language";
import { say as help } from "./words";

export function addDoctorCommand(program: Command, { root }: CliContext): void {
  program
    .command("doctor")
    .description(help().doctor)
    .option("--dir <folder>", help().doctorDir)
    .addOption(languageOption())
    .action(async ({ dir }: { dir?: string }) => {
      const { diagnose } = await import("../launch/doctor");
      let problems = 0;
      for await (const { topic, status, detail } of diagnose(placesFor(root, dir))) {
        const label = `${say()[status]}  `;
        console.log(
          `${label}${say().topics[topic]}: ${detail.replaceAll("\n", `\n${" ".repeat(label.length)}`)}`,
        );
        if (status === "problem") problems++;
      }
      console.log(`\n${problems > 0 ? say().problems(problems) : say().allWell}`);
      if (problems > 0) process.exitCode = 1;
    });
}
