import type { Algorithm } from "circlet";
import { camus } from "./camus.tsx";
import { cld } from "./cld.ts";
import { els } from "./els.ts";
import { k } from "./k.ts";
import { lbx } from "./lbx.ts";
import type { Method } from "./method.ts";
import { one } from "./one.ts";
import { optsat } from "./optsat.tsx";
import { pmres } from "./pmres.ts";

export const METHODS: Record<Algorithm, Method> = { one, pmres, k, camus, optsat, els, cld, lbx };
