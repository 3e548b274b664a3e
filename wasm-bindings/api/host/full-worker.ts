// The entry point of a worker with the full engine.
import createEngine from "#full-engine";
import { EngineHost } from "./engine-host.ts";
import { serve } from "./serve.ts";

serve(new EngineHost(createEngine));
