import type { Role } from "circlet";

interface RoleWords {
  /** On its button. */
  readonly verb: string;
  /** The paper's name for the atoms that have it. */
  readonly letter?: string;
  readonly name: string;
  readonly meaning: string;
}

/** Each role has one name here, and one colour in styles/roles.css. */
export const ROLES: Record<Role, RoleWords> = {
  minimize: { verb: "minimise", letter: "P", name: "minimised (P)", meaning: "It is true only where it has to be." },
  vary: {
    verb: "vary",
    letter: "Z",
    name: "varying (Z)",
    meaning: "It may change, if that lets a minimised atom be false.",
  },
  fix: { verb: "fix", letter: "R", name: "fixed (R)", meaning: "Only models that agree on it are compared." },
  maximize: { verb: "maximise", name: "maximised", meaning: "It is false only where it has to be." },
  hide: { verb: "hide", name: "hidden", meaning: "It varies, and results never show it." },
};

export const CHOOSABLE_ROLES = Object.keys(ROLES) as readonly Role[];

/** "minimised (P) or fixed (R)" */
export const rolesInWords = (roles: Iterable<Role>): string =>
  Array.from(roles, (role) => ROLES[role].name).join(" or ");
