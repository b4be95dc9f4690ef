import { words } from "../../lib/text/language";

export const say = words({
  en: {
    yourMap: "Your map, from t = 0 to t = 1",
    libraryMap: "Another way: negative amounts clipped, and every hue at full brightness",
    yourPicture: "Your picture",
    reference: "One way to paint it",
  },
  // follows en 2da75a8a
  "pt-BR": {
    yourMap: "Seu mapa, de t = 0 a t = 1",
    libraryMap: "Outro jeito: quantidades negativas recortadas e todo matiz no brilho máximo",
    yourPicture: "Sua imagem",
    reference: "Um jeito de pintar",
  },
});
