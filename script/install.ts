// Installs the programs that the checks and tests run.
import {
  CHROMIUM,
  ensure,
  JEKYLL,
  MINIMA,
  RUBOCOP,
  SAMPLE_RUNNERS,
  VARNISH,
} from "./system-packages.ts";

ensure(JEKYLL, MINIMA, RUBOCOP, CHROMIUM, VARNISH, SAMPLE_RUNNERS);
