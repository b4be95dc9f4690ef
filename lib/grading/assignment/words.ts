import { words } from "../../text/language";

/** What is said of deadlines and lateness, as plain text. */
export const say = words({
  en: {
    /** In Luxon's notation. */
    timeFormat: "yyyy-MM-dd HH:mm",
    cost: (percent: number) => (percent > 0 ? `${percent}% off` : "no penalty"),
    lateBy: (when: string, days: number, cost: string) =>
      `Handed in ${when}, ${days} ${days === 1 ? "day" : "days"} late: ${cost}.`,
    lateByUnknown: "The platform says that this was late, but not by how much.",
    extended: (until: string) => `There is an extension to ${until}: no penalty.`,
    asOneDay: (cost: string) => `Counted as one day: ${cost}.`,
  },
  // follows en c60e4404
  "pt-BR": {
    timeFormat: "dd/MM/yyyy 'às' HH:mm",
    cost: (percent) => (percent > 0 ? `desconto de ${percent}%` : "sem desconto"),
    lateBy: (when, days, cost) =>
      `Entregue em ${when}, com ${days} ${days === 1 ? "dia" : "dias"} de atraso: ${cost}.`,
    lateByUnknown: "A plataforma indica que houve atraso, mas não diz de quanto.",
    extended: (until) => `O prazo foi prorrogado até ${until}: sem desconto.`,
    asOneDay: (cost) => `Contado como um dia: ${cost}.`,
  },
});
