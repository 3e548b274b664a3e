// Any change to the engine can break a newer Emscripten's clang or libc++, and a whole build with that runs only when
// the build's files change. So the sources are always checked with the newest of those that apt offers, against the
// C library and Embind of the Emscripten at hand.
import { join } from "node:path";
import { configure } from "../build/cmake.js";
import {
  cppFilesIn,
  EMBIND,
  emscriptenFlags,
  minisatFolder,
  minisatIncludes,
  writeUnits,
} from "../build/cpp-sources.js";
import { newestClang } from "../setup/newest-clang.js";
import { announce, inRoot, runAll } from "../setup/shell.js";

const LIKE_EMSCRIPTEN = [
  "--target=wasm32-unknown-emscripten",
  "-fwasm-exceptions",
  // There, the iterators of arrays and string views are not pointers.
  "-D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY",
  "-D_LIBCPP_ABI_USE_WRAP_ITER_IN_STRING_VIEW",
  // Debian's libc++ is set up for glibc, and would look for that one's table of characters.
  "-D_LIBCPP_PROVIDES_DEFAULT_RUNE_TABLE",
];
const WARNINGS = ["-Wall", "-Wextra", "-Wno-missing-field-initializers", "-Werror"];

export async function checkWithNewestClang() {
  const clang = await newestClang();
  if (!clang) return announce("skipping the toolchain suite, which needs apt to offer clang and libc++");
  const build = await configure("wasm");
  const flags = [
    ...["-std=c++20", "-fsyntax-only", "-nostdinc++", "-isystem", clang.headers],
    ...emscriptenFlags().filter((flag) => flag.startsWith("--sysroot=")),
    ...["-Xclang", "-iwithsysroot/include/compat"],
    ...LIKE_EMSCRIPTEN,
    ...minisatIncludes(build),
  ];
  const units = writeUnits(cppFilesIn(["engine", EMBIND]), inRoot("build/toolchain"));
  await runAll(
    clang.compiler,
    [
      ...units.map(({ unit }) => [...flags, ...WARNINGS, `-I${inRoot("engine")}`, unit]),
      [...flags, "-w", join(minisatFolder(build), "minisat/core/Solver.cc")],
    ],
    { background: true },
  );
  announce(`${clang.compiler} and its libc++ accept the engine, the bindings and MiniSat`);
}
