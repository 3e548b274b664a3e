// What the shell loads when a lesson is opened.
import "../styles/lessons.css";

export { LessonText } from "./lesson-text.tsx";
export { TaskPanel } from "./task-panel.tsx";
