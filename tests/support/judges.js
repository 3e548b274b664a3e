// The page's judges of tasks, bundled to run in Node.
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { rolldown } from "rolldown";
import { inRoot } from "../../scripts/setup/shell.js";

// With no origin, the page keeps its engine on the calling thread.
const BARE_WINDOW = `const self = { origin: "null" }, location = { search: "" };
  const matchMedia = () => ({ matches: false, addEventListener() {} });`;

async function lessonsModule(name) {
  // Without the side effects of imports, the components that need a document are left out.
  const bundle = await rolldown({
    input: inRoot("web/lessons", name),
    external: ["circlet"],
    treeshake: { moduleSideEffects: false },
  });
  const paths = { circlet: pathToFileURL(inRoot("dist/node/index.js")).href };
  const { output } = await bundle.generate({ format: "es", paths, intro: BARE_WINDOW });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}

export const { addTask, pickTask, rolesTask } = await lessonsModule("exercise.ts");
export const { asLesson, lessonWith, textOfLines } = await lessonsModule("format.ts");
export const { judgeEdit } = await lessonsModule("judge-edit.ts");
export const { pickingOf } = await lessonsModule("judge-pick.ts");

export const { examinerOf, faultOf, faultsOf } = await lessonsModule("examiners.ts");
export const { questionsOf } = await lessonsModule("judge-predict.ts");
export const { answersFile, asAnswersFile, digestOfTask } = await lessonsModule("answers-file.ts");
export const { builtSheet, checkOf, draftOf, faultOfDraft, forStudents } = await lessonsModule("../sheets/draft.ts");
export const { markerOf } = await lessonsModule("../marks/marking.ts");
export const { marksAsCsv } = await lessonsModule("../marks/csv.ts");

export const COURSE = readdirSync(inRoot("lessons"))
  .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
  .map((name) => asLesson(JSON.parse(readFileSync(inRoot("lessons", name), "utf8"))));

/** As the page puts it. */
export const inWords = ({ right, words }) => `${right ? "Right." : "Not yet."} ${words}`.trim();

export const verdictOn = async (task, lines) => inWords(await judgeEdit(task, textOfLines(lines)));
