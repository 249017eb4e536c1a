# Version 1.0 is this folder laid over the rest of example/. It had no API.
edge:
  hide: [_api, sample, _docs/library.md]
