import type { Role } from "circlet";

/** Each role has one name here, and one colour and one mark in styles/roles.css. */
export const ROLES: Record<Role, { readonly short: string; readonly name: string; readonly meaning: string }> = {
  minimize: { short: "P", name: "minimised (P)", meaning: "It is true only where it has to be." },
  maximize: { short: "M", name: "maximised (M)", meaning: "It is false only where it has to be." },
  vary: { short: "Z", name: "varying (Z)", meaning: "It may change freely to make P smaller." },
  fix: { short: "fixed", name: "fixed", meaning: "Only models that agree on it are compared." },
  hide: { short: "hide", name: "hidden", meaning: "It varies, and results never show it." },
};

export const CHOOSABLE_ROLES = ["minimize", "maximize", "vary", "fix", "hide"] as const;

/** "minimised (P) or fixed" */
export const rolesInWords = (roles: Iterable<Role>): string =>
  Array.from(roles, (role) => ROLES[role].name).join(" or ");
