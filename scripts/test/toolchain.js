// Any change to the engine can break a newer Emscripten's clang or libc++, and a whole build with that runs only when
// the build's files change. So the sources are always checked with the newest of those that apt offers, against the
// C library and Embind of the Emscripten at hand.
import { join } from "node:path";
import { configure } from "../build/cmake.js";
import {
  cppFilesIn,
  EMBIND,
  emscriptenFlags,
  libraryIncludes,
  minisatFolder,
  writeUnits,
} from "../build/cpp-sources.js";
import { newestClang } from "../setup/newest-clang.js";
import { announce, inRoot, runAll, together } from "../setup/shell.js";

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

async function checkWithNewestClang() {
  const clang = await newestClang();
  if (!clang) return announce("not checking with the newest clang, which needs apt to offer it and its libc++");
  const build = await configure("wasm");
  const flags = [
    ...["-std=c++20", "-fsyntax-only", "-nostdinc++", "-isystem", clang.headers],
    ...emscriptenFlags().filter((flag) => flag.startsWith("--sysroot=")),
    ...["-Xclang", "-iwithsysroot/include/compat"],
    ...LIKE_EMSCRIPTEN,
    ...libraryIncludes(build),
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

/** The engine also builds natively, where the compiler is most often GCC. */
async function checkWithSystemCompiler() {
  const flags = [
    "-std=c++20",
    "-fsyntax-only",
    ...WARNINGS,
    // It takes the files that a unit includes for headers.
    "-Wno-subobject-linkage",
    `-I${inRoot("engine")}`,
    ...libraryIncludes(await configure("native")),
  ];
  const units = writeUnits(cppFilesIn(["engine"]), inRoot("build/toolchain/native"));
  await runAll(
    "c++",
    units.map(({ unit }) => [...flags, unit]),
    { background: true },
  );
  announce("the system's compiler accepts the engine");
}

export const checkWithOtherCompilers = () => together(checkWithNewestClang(), checkWithSystemCompiler());
