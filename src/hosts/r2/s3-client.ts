import http from "node:http";
import https from "node:https";
import { S3Client } from "@aws-sdk/client-s3";
import type { S3Access } from "./endpoint.ts";

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 30_000;

const ignore = (): void => undefined;

/**
 * A client that tries each request once. The SDK looks for any setting that it is not given in
 * `AWS_*` variables, in ~/.aws or at a metadata address, which are for another service, so it is given all.
 */
export function s3Client({ endpoint, accessKeyId, secretAccessKey }: S3Access): S3Client {
  // Silences the SDK's notice about Node 20, which a user cannot act on since the bundle pins the SDK. Only this
  // variable does that.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
  const client = new S3Client({
    // Cloudflare's dashboard shows the endpoint with the bucket's name at its end.
    endpoint: endpoint.replace(/(\.r2\.cloudflarestorage\.com)\/.*$/, "$1"),
    region: "auto",
    forcePathStyle: true,
    credentials: { accessKeyId, secretAccessKey },
    // Its own retries cannot send a stream again, and would repeat a conditional write.
    maxAttempts: 1,
    // R2 refuses the default checksums.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    // Waiting for "100 Continue" before a large body costs a round trip.
    expectContinueHeader: false,
    requestHandler: {
      connectionTimeout: CONNECT_TIMEOUT_MS,
      socketTimeout: SILENCE_TIMEOUT_MS,
      // Node's own agents close idle connections, and follow its proxy settings.
      httpAgent: http.globalAgent,
      httpsAgent: https.globalAgent,
    },
    // With no logger, it warns on the console of every streamed request that fails.
    logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },

    authSchemePreference: [],
    defaultsMode: "standard",
    defaultUserAgentProvider: () => Promise.resolve([["jekyll-edge"]]),
    disableClockSkewCorrection: true,
    disableS3ExpressSessionAuth: true,
    retryMode: "standard",
    sigv4aSigningRegionSet: [],
    useArnRegion: false,
    useDualstackEndpoint: false,
    useFipsEndpoint: false,
    userAgentAppId: "",
  });
  // It would send on the trace id of an AWS Lambda function.
  client.middlewareStack.remove("recursionDetectionMiddleware");
  return client;
}
