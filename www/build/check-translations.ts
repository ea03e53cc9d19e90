/** `node --import tsx www/build/check-translations.ts [LANGUAGE]` lists where translations depart from the original. */

import { languagesIn } from "./passages.ts";
import { readTranslation } from "./translation.ts";

const asked = process.argv.slice(2);
for (const language of asked.length > 0 ? asked : languagesIn("www")) {
  const { passages, faults } = readTranslation("www", language);
  for (const fault of faults) console.log(fault);
  const sound = passages.filter((passage) => passage.language === language).length;
  console.log(`${language}: ${sound} of ${passages.length} passages are sound. Faults: ${faults.length}.`);
  if (faults.length > 0) process.exitCode = 1;
}
