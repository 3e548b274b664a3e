import { formatCount } from "circlet";
import { presentReading } from "../../state/reading.ts";
import { describe } from "../descriptions.ts";
import { languages } from "./features.ts";
import { THEORY } from "./languages.ts";
import { placeOf, rangeOf, signalOf } from "./ranges.ts";

languages.registerHoverProvider(THEORY, {
  async provideHover(_model, position, token) {
    const reading = await presentReading(signalOf(token)).catch(() => undefined);
    const description = reading && describe(reading, placeOf(position));
    if (!description) return undefined;
    const { span, sentence, listing, more = 0 } = description;
    // Only a backtick could end the code that holds the user's text. An instance never has one; a faulty line may.
    const paragraphs = [
      sentence.map((part) => part.replaceAll("`", "")).join("`"),
      ...(listing ? [[`\`\`\`${THEORY}`, ...listing, "```"].join("\n")] : []),
      ...(more > 0 ? [`and ${formatCount(more)} more`] : []),
    ];
    return { range: rangeOf(span), contents: [{ value: paragraphs.join("\n\n") }] };
  },
});
