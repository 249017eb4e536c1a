import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { accessTo } from "./github.js";
import { scratch } from "./paths.js";
import { cleanEnv } from "./program.js";

const REFUSALS = {
  401: "Invalid username or token.",
  403: "Write access to repository not granted.",
  404: "Repository not found.",
};
const LFS_TYPE = { "content-type": "application/vnd.git-lfs+json" };

const refusal = (status, body = REFUSALS[status]) => ({
  status,
  headers: {
    "content-type": "text/plain",
    ...(status === 401 && { "www-authenticate": 'Basic realm="GitHub"' }),
  },
  body,
});

function tokenIn(authorization) {
  const basic = /^basic (.+)/i.exec(authorization)?.[1];
  return authorization && (basic ? atob(basic).split(":").at(-1) : "");
}

/** Has git's own CGI program answer. */
async function askGit(folder, path, { method, headers, search, body }) {
  const settings = ["allowFilter", "allowAnySHA1InWant"].map((name) => `uploadpack.${name}=true`);
  const child = spawn("git", [...settings.flatMap((each) => ["-c", each]), "http-backend"], {
    stdio: ["pipe", "pipe", "ignore"],
    env: cleanEnv({
      GIT_PROJECT_ROOT: folder,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: headers["git-protocol"],
      PATH_INFO: path,
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers["content-type"],
      HTTP_CONTENT_ENCODING: headers["content-encoding"],
    }),
  });
  // It does not read the body of a request that it refuses.
  child.stdin.on("error", () => {}).end(body);
  const output = await buffer(child.stdout);
  const end = output.indexOf("\r\n\r\n");
  const lines = output.subarray(0, end).toString().split("\r\n");
  const { Status = "200", ...rest } = Object.fromEntries(lines.map((line) => line.split(": ")));
  return { status: parseInt(Status), headers: rest, body: output.subarray(end + 4) };
}

const lfsFile = (folder, oid) => join(folder, "lfs/objects", oid.slice(0, 2), oid.slice(2, 4), oid);

/** As a hosted runner's, but github.com is the stand-in, and git reaches no other host. */
function systemConfig(origin) {
  const file = join(scratch(), "gitconfig");
  writeFileSync(
    file,
    `[filter "lfs"]
      clean = git-lfs clean -- %f
      smudge = git-lfs smudge -- %f
      process = git-lfs filter-process
      required = true
    [url "${origin}/"]
      insteadOf = https://github.com/
    [http]
      proxy = ${origin}
    [http "${origin}"]
      proxy =
    [core]
      sshCommand = false
      compression = 0
      fsync = none
    [maintenance]
      auto = false
    [protocol "git"]
      allow = never
    `,
  );
  return file;
}

/** Serves the repositories of the API's stand-in for fetching: git's smart HTTP, and the LFS batch API. */
export async function startGitServer(state) {
  const downloads = new Map();

  function batch(folder, { operation, objects }) {
    if (handle.failsLfs || operation !== "download") {
      const message = "This repository exceeded its LFS budget.";
      return { status: 403, headers: LFS_TYPE, body: JSON.stringify({ message }) };
    }
    const answers = objects.map(({ oid, size }) => {
      if (!existsSync(lfsFile(folder, oid))) {
        return { oid, size, error: { code: 404, message: "Object does not exist on the server" } };
      }
      const href = `${origin}/lfs/${oid}`;
      downloads.set(href, lfsFile(folder, oid));
      return { oid, size, authenticated: true, actions: { download: { href } } };
    });
    return { status: 200, headers: LFS_TYPE, body: JSON.stringify({ objects: answers }) };
  }

  function answer({ method, url: target, headers, headersDistinct }, body) {
    const url = new URL(target, origin);
    if (url.origin !== origin) {
      return refusal(403, "Tests stay on loopback.");
    }
    if (downloads.has(url.href)) {
      return { status: 200, body: readFileSync(downloads.get(url.href)) };
    }
    if (headersDistinct.authorization?.length > 1) {
      return refusal(400, 'Duplicate header: "Authorization"');
    }
    const [, name, path] = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/.*)$/.exec(url.pathname) ?? [];
    const status = accessTo(state, name, tokenIn(headers.authorization));
    if (status !== 200) {
      return refusal(status);
    }
    const { folder } = state.repositories.get(name);
    return path === "/info/lfs/objects/batch"
      ? batch(folder, JSON.parse(body))
      : askGit(folder, path, { method, headers, search: url.search, body });
  }

  const server = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => undefined);
    const reply = body ? await answer(incoming, body) : refusal(400, "");
    outgoing.writeHead(reply.status, reply.headers).end(reply.body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const handle = {
    origin,
    /** Whether LFS downloads are refused. */
    failsLfs: false,
    env: { GITHUB_SERVER_URL: origin, GIT_CONFIG_SYSTEM: systemConfig(origin) },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return handle;
}
