// The entry point of a worker.
import createEngine from "#engine";
import { EngineHost } from "./engine-host.ts";
import { serve } from "./serve.ts";

serve(new EngineHost(createEngine));
