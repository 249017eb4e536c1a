// How the embedded edge's Worker and its process speak to one another.

/** The process answers for GitHub here, from the repository on this machine. */
export const LOCAL_GIT_API = "http://git.invalid";
/** For a repository with no remote. */
export const LOCAL_REPOSITORY = "local/site";
export const LOCAL_POINTS = "http://points.invalid/";
export const LOCAL_SECRETS_PATH = "/_edge/local-secrets";
/** `dev` posts its `BuildNews` here, and open pages ask for the `BuildState`. */
export const LOCAL_BUILDS_PATH = "/_edge/local-builds";

export interface BuildNews {
  /** Where the site is served. */
  url: string;
  error?: string;
}

export interface BuildState {
  /** Changes at each build. */
  build: string;
  error?: string;
}
