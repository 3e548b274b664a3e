// What the builder and the table of marks have in common.
import "../styles/lessons.css";
import "../styles/coursework.css";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import logo from "../icon.svg";
import { ManualLink } from "../ui/manual-link.tsx";
import { Notices } from "../ui/notices.tsx";
import { ThemeButton } from "../ui/theme-button.tsx";

interface FrameProps {
  title: string;
  /** A heading of the manual's page on teaching. */
  topic: string;
  actions: ComponentChildren;
  children: ComponentChildren;
}

export function CourseworkFrame({ title, topic, actions, children }: FrameProps): JSX.Element {
  useEffect(() => {
    document.title = `${title} · Circlet`;
  }, [title]);
  return (
    <div class="app coursework">
      <header>
        <h1>
          <a href="./">
            <img src={logo} alt="" width={24} height={24} /> Circlet
          </a>
          <span class="muted">{title}</span>
        </h1>
        {actions}
        <span class="header-end">
          <ManualLink to={`teaching#${topic}`}>Help</ManualLink>
          <ThemeButton />
        </span>
      </header>
      <main>
        <Notices />
        {children}
      </main>
    </div>
  );
}
