export const id = 1183;
export const ids = [1183];
export const modules = {

/***/ 81183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeApiPages: () => (/* binding */ writeApiPages)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/data-files.ts
var data_files = __webpack_require__(31361);
// EXTERNAL MODULE: ./src/format/mappings.ts
var mappings = __webpack_require__(5364);
// EXTERNAL MODULE: ./src/site/source/config.ts
var config = __webpack_require__(86079);
// EXTERNAL MODULE: ./src/site/source/folder.ts
var folder = __webpack_require__(87133);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/authoring/api/node.ts



const MAX_HOPS = 50;
/** A value in a spec that knows where it lies, so that whatever is wrong with it is reported there. */
class Node {
    file;
    value;
    /** Its key in its parent. */
    key;
    parent;
    constructor(file, value = file.value, parent, key = "") {
        this.file = file;
        this.value = value ?? undefined;
        this.parent = parent;
        this.key = key;
    }
    get exists() {
        return this.value !== undefined;
    }
    get pointer() {
        return this.parent
            ? `${this.parent.pointer}/${this.key.replaceAll("~", "~0").replaceAll("/", "~1")}`
            : "";
    }
    get place() {
        return `${this.file.path}#${this.pointer}`;
    }
    fail(message) {
        throw new errors/* Failure */.HR(`${this.place}: ${message}`);
    }
    at(key) {
        if (this.exists && !(0,mappings/* isMapping */.p)(this.value)) {
            this.fail("This must be a mapping of names to values.");
        }
        return this.child(key);
    }
    /** Without the `x-` extensions, unless the keys are names that the author chose. */
    members({ areNames = false } = {}) {
        this.at("");
        return Object.keys(this.value ?? {})
            .filter((key) => areNames || !key.startsWith("x-"))
            .map((key) => this.child(key));
    }
    items() {
        if (this.exists && !Array.isArray(this.value)) {
            this.fail("This must be a list.");
        }
        return Object.keys(this.value ?? []).map((key) => this.child(key));
    }
    text() {
        const { value } = this;
        if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
            return String(value);
        }
        return this.exists
            ? this.fail("This must be text. If it starts with { or [, put it in quotes.")
            : undefined;
    }
    /** The text under a key that must be there. */
    required(key) {
        return this.at(key).text() ?? this.fail(`This has no ${key}. Add one.`);
    }
    is(key) {
        return this.child(key).value === true;
    }
    /** What its `$ref` leads to, one step on. */
    target() {
        const reference = this.child("$ref");
        if (typeof reference.value !== "string") {
            return undefined;
        }
        const [path = "", fragment = ""] = reference.value.split("#").map((part) => decoded(part));
        const root = path === "" ? new Node(this.file) : this.file.open(path, reference);
        const found = /^[^/]/.test(fragment)
            ? root.anchored(fragment)
            : fragment
                .split("/")
                .slice(1)
                .reduce((node, key) => node.child(key.replaceAll("~1", "/").replaceAll("~0", "~")), root);
        return found?.exists
            ? found
            : reference.fail(`${(0,wording/* quoted */.TL)(reference.value)} leads to nothing. Correct it, or add what it names.`);
    }
    /** Itself, or where its references end. */
    resolved(hops = 0) {
        if (hops > MAX_HOPS) {
            this.fail("These references lead only to one another. Give one of them a definition.");
        }
        return this.target()?.resolved(hops + 1) ?? this;
    }
    child(key) {
        const { value } = this;
        const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
        return new Node(this.file, has ? (value[key] ?? null) : null, this, key);
    }
    anchored(name) {
        if (this.child("$anchor").value === name) {
            return this;
        }
        for (const key of typeof this.value === "object" ? Object.keys(this.value ?? {}) : []) {
            const found = this.child(key).anchored(name);
            if (found) {
                return found;
            }
        }
        return undefined;
    }
}
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}

;// CONCATENATED MODULE: ./src/authoring/api/files.ts








const API_FOLDER = "_api";
const SPEC_EXTENSION = /\.(?:ya?ml|json)$/i;
const MAX_SPEC_BYTES = 64 * 1024 * 1024;
const KNOWN_VERSION = /^(?:2(?:\.0)?|3(?:\.[01](?:\.\d+)?)?)$/;
/** The files of a site's specs. References lead only to files within the site. */
class SpecFiles {
    tree;
    loaded = new Map();
    referred = new Set();
    constructor(tree) {
        this.tree = tree;
    }
    /** Each file directly in the folder: a spec, or a part of one. */
    roots() {
        return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(this.tree, API_FOLDER))
            .filter((name) => SPEC_EXTENSION.test(name) && this.isFile(`${API_FOLDER}/${name}`))
            .sort()
            .map((name) => new Node(this.load(`${API_FOLDER}/${name}`)));
    }
    isReferred({ file }) {
        return this.referred.has(file.path);
    }
    isFile(path) {
        return (!path.includes("\0") &&
            (0,external_node_fs_.statSync)((0,external_node_path_.join)(this.tree, path), { throwIfNoEntry: false })?.isFile() === true);
    }
    load(path) {
        const file = this.loaded.get(path) ?? {
            path,
            value: this.parse(path),
            open: (other, from) => this.open(other, from),
        };
        this.loaded.set(path, file);
        return file;
    }
    open(typed, from) {
        const path = external_node_path_.posix.join(external_node_path_.posix.dirname(from.file.path), typed);
        if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(typed)) {
            from.fail("References never reach the network. Save that file in _api, and refer to it by its path.");
        }
        if (/^(?:\/|\.\.\/)|\\/.test(typed.startsWith("/") ? typed : path)) {
            from.fail(`${(0,wording/* quoted */.TL)(typed)} leads out of the site. Put that file in _api.`);
        }
        if (!this.isFile(path)) {
            from.fail(`There is no file ${(0,wording/* quoted */.TL)(path)}. Correct the reference, or add the file.`);
        }
        this.referred.add(path);
        return new Node(this.load(path));
    }
    parse(path) {
        const file = { path, label: path, location: (0,external_node_path_.join)(this.tree, path), boundary: this.tree };
        const text = (0,folder/* readSourceFile */.uj)(file, MAX_SPEC_BYTES);
        try {
            return JSON.parse(text);
        }
        catch {
            // JSON is YAML too, and that parser says which line is wrong.
            return (0,config/* parsing */.L)(file, () => (0,data_files/* parseYaml */.hN)(text, { keepsWords: true }));
        }
    }
}
/** Gives false for a file that can only be a part of another's spec. */
function isSpec(root) {
    const { value } = root;
    if (!(0,mappings/* isMapping */.p)(value) || !["openapi", "swagger", "info"].some((key) => key in value)) {
        return false;
    }
    const stated = root.at("swagger" in value ? "swagger" : "openapi");
    if (!KNOWN_VERSION.test(stated.text() ?? "")) {
        stated.fail(`This is ${stated.exists ? (0,wording/* quoted */.TL)(stated.text() ?? "") : "missing"}. Swagger 2.0, OpenAPI 3.0 and 3.1 are understood.`);
    }
    return true;
}

// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./node_modules/openapi-sampler/dist/openapi-sampler.js
var openapi_sampler = __webpack_require__(90551);
;// CONCATENATED MODULE: ./src/authoring/api/shapes.ts

function shapeOf(schema) {
    const parts = [];
    const basesFirst = [];
    const add = (node) => {
        // `true` is a schema too, and a schema may be made of itself.
        if (!node?.exists ||
            typeof node.value === "boolean" ||
            parts.some(({ value }) => value === node.value)) {
            return;
        }
        parts.push(node);
        [node.target(), ...node.at("allOf").items()].forEach(add);
        basesFirst.push(node);
    };
    schema.resolved();
    add(schema);
    const properties = new Map();
    const required = new Set();
    // What is inherited is listed first, and what is its own has the last word.
    for (const part of basesFirst) {
        for (const property of part.at("properties").members({ areNames: true })) {
            properties.set(property.key, property);
        }
        const { value: names } = part.at("required");
        (Array.isArray(names) ? names : []).forEach((name) => required.add(String(name)));
    }
    const keyword = (name) => parts.find(({ value }) => (0,mappings/* isMapping */.p)(value) && Object.hasOwn(value, name))?.at(name);
    return { parts, keyword, properties, required };
}
function typesOf(shape) {
    const stated = shape.keyword("type");
    const types = Array.isArray(stated?.value) ? stated.items() : [stated];
    const named = types.flatMap((type) => type?.text() ?? []);
    const implied = [shape.keyword("items") && "array", shape.properties.size > 0 && "object"];
    return named.length > 0 ? named : implied.filter((type) => typeof type === "string").slice(0, 1);
}
function alternativesOf(shape) {
    const choice = shape.keyword("oneOf") ?? shape.keyword("anyOf");
    return choice && { word: choice.key === "oneOf" ? "one of" : "any of", schemas: choice.items() };
}
/** Of a tuple, the first. */
function itemsOf(shape) {
    const items = shape.keyword("prefixItems") ?? shape.keyword("items");
    return Array.isArray(items?.value) ? items.items()[0] : items;
}

;// CONCATENATED MODULE: ./src/authoring/api/examples.ts


const MAX_DEPTH = 5;
/** Of the schemas that one made-up example is drawn from. */
const MAX_SCHEMAS = 400;
const MAX_EXAMPLE_LENGTH = 20_000;
/** Not `minLength` or `minItems`, by which a spec could ask for an example of any size. */
const HINTS = [
    "format",
    "example",
    "const",
    "default",
    "enum",
    "minimum",
    "maximum",
    "readOnly",
    "writeOnly",
];
const SAMPLED_TYPES = ["string", "number", "integer", "boolean", "array", "object"];
/** An example that the schema gives, or else one that is made up to fit it. */
function exampleFor(schema, direction) {
    let budget = MAX_SCHEMAS;
    // The sampler is given a plain tree: finite, and with no reference to follow.
    const plain = (node, trail) => {
        const shape = shapeOf(node);
        const self = node.resolved().value;
        const hints = HINTS.flatMap((name) => shape.keyword(name)?.exists ? [[name, shape.keyword(name)?.value]] : []);
        const { value: examples } = shape.keyword("examples") ?? {};
        const own = {
            ...(Array.isArray(examples) && { example: examples[0] }),
            ...Object.fromEntries(hints.filter(([name, value]) => name !== "enum" || Array.isArray(value))),
            type: typesOf(shape).find((type) => SAMPLED_TYPES.includes(type)),
        };
        if (--budget < 0 || trail.length >= MAX_DEPTH || trail.includes(self)) {
            return own;
        }
        const inner = (member) => plain(member, [...trail, self]);
        const [first] = alternativesOf(shape)?.schemas ?? [];
        const items = itemsOf(shape);
        const chosen = first ? inner(first) : {};
        const properties = {
            ...chosen.properties,
            ...Object.fromEntries([...shape.properties].map(([name, member]) => [name, inner(member)])),
        };
        return {
            ...chosen,
            ...own,
            type: own.type ?? chosen.type,
            // A list of itself is shown empty.
            ...(items && ![...trail, self].includes(items.resolved().value) && { items: inner(items) }),
            ...(Object.keys(properties).length > 0 && { properties }),
        };
    };
    return (0,openapi_sampler.sample)(plain(schema, []), {
        skipReadOnly: direction === "request",
        skipWriteOnly: direction === "response",
        quiet: true,
    });
}
function asTyped(value) {
    return typeof value === "string" ? value : JSON.stringify(value ?? "");
}
function isJson(type) {
    return /json|\*\/\*/i.test(type);
}
function shownAs(type, value) {
    const isText = typeof value === "string" && (!isJson(type) || /^\s*[[{]/.test(value));
    const text = isText ? value : JSON.stringify(value ?? null, null, 2);
    return text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH)}…` : text;
}
/** The examples that a media type or a parameter gives. One that lies at a URL is not fetched. */
function givenExamples(holder) {
    const single = [holder.at("example"), holder.at("x-example")].filter(({ exists }) => exists);
    const { value: several } = holder.at("examples");
    const named = (Array.isArray(several) ? [] : holder.at("examples").members({ areNames: true })).map((member) => {
        const example = member.resolved();
        return typeof example.value === "object" && !Array.isArray(example.value)
            ? { name: example.at("summary").text() ?? member.key, value: example.at("value").value }
            : { name: member.key, value: example.value };
    });
    return [...single.map(({ value }) => ({ name: "", value })), ...named].filter(({ value }) => value !== undefined);
}

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(77863);
;// CONCATENATED MODULE: ./src/authoring/api/text.ts

const MAX_TITLE_LENGTH = 120;
const MAX_SUMMARY_LENGTH = 200;
/** Themes print titles unescaped, or through Markdown, so these give way to characters that look alike. */
const LOOKALIKES = { "<": "‹", ">": "›", '"': "”", "'": "’", "`": "’" };
const ACTIVE = /\](?=[([:])|\{(?=[{%:])/g;
/** Its raw HTML is shown as text, and it refuses links to scripts. */
const markdown = new markdown_it/* default */.A({ html: false });
/** Below the page's own headings. */
const HEADING_SHIFT = 2;
markdown.core.ruler.push("lower_headings", ({ tokens }) => {
    for (const token of tokens.filter(({ type }) => type.startsWith("heading_"))) {
        token.tag = `h${Math.min(Number(token.tag.slice(1)) + HEADING_SHIFT, 6)}`;
    }
});
const rendered = new Map();
/** Large specs repeat the same few descriptions thousands of times. */
function htmlOf(text = "") {
    const html = rendered.get(text) ?? markdown.render(text).trim();
    rendered.set(text, html);
    return html;
}
function shortened(text, limit) {
    const line = Array.from(text.replace(/\s+/g, " ").trim());
    return line.length > limit ? `${line.slice(0, limit - 1).join("")}…` : line.join("");
}
/** For front matter, which the site's layout prints as it sees fit. */
function inert(text, limit = MAX_TITLE_LENGTH) {
    return shortened(text, limit)
        .replace(/[<>"'`]/g, (character) => LOOKALIKES[character] ?? "")
        .replace(ACTIVE, "$& ");
}
/** A description's first paragraph, without its markup. */
function summaryOf(text = "") {
    const [paragraph = ""] = text.trim().split(/\n\s*\n/);
    const words = markdown
        .parseInline(paragraph.slice(0, MAX_SUMMARY_LENGTH * 5), {})
        .flatMap(({ children }) => children ?? [])
        .map(({ type, content }) => (type.endsWith("break") ? " " : content));
    return shortened(words.join("").replace(/^[#>\s]+/, ""), MAX_SUMMARY_LENGTH);
}

;// CONCATENATED MODULE: ./src/authoring/api/fields.ts



const fields_MAX_DEPTH = 6;
const MAX_ROWS = 500;
const MAX_VALUES = 30;
const FLAGS = {
    deprecated: "deprecated",
    readOnly: "read only",
    writeOnly: "write only",
    uniqueItems: "unique items",
};
const BOUNDS = {
    default: "default",
    const: "always",
    minimum: "minimum",
    maximum: "maximum",
    exclusiveMinimum: "exclusive minimum",
    exclusiveMaximum: "exclusive maximum",
    multipleOf: "multiple of",
    minLength: "shortest",
    maxLength: "longest",
    minItems: "fewest items",
    maxItems: "most items",
    pattern: "pattern",
};
/** A lone `allOf` is how OpenAPI 3.0 puts a description beside a reference. */
function linkOf(schema, pages) {
    if (!(0,mappings/* isMapping */.p)(schema.value)) {
        return undefined;
    }
    const bases = schema.at("allOf").items();
    const inner = schema.target() ??
        (bases.length === 1 && !schema.at("properties").exists ? bases[0]?.target() : undefined);
    return inner && (pages(inner) ?? pages(inner.resolved()));
}
/** What it is in a word or two, and the shape whose fields lie under it. */
function kindOf(schema, pages, depth = 0) {
    const [shape, link] = [shapeOf(schema), linkOf(schema, pages)];
    const items = itemsOf(shape);
    if (link) {
        return { type: "", link, inner: shape };
    }
    if (items && depth < fields_MAX_DEPTH) {
        const kind = kindOf(items, pages, depth + 1);
        return { ...kind, type: `array of ${kind.type}`.trim() };
    }
    const format = shape.keyword("format")?.text();
    const types = [...typesOf(shape), ...(shape.keyword("nullable")?.value === true ? ["null"] : [])];
    const type = alternativesOf(shape)?.word ?? (types.join(" or ") || "any");
    return { type: format === undefined ? type : `${type} (${format})`, inner: shape };
}
function fieldOf(name, schema, pages) {
    const kind = kindOf(schema, pages);
    const shape = shapeOf(schema);
    const shown = (value) => typeof value === "string" ? value : JSON.stringify(value ?? null);
    const flags = Object.entries(FLAGS).filter(([key]) => shape.keyword(key)?.value === true);
    const bounds = Object.entries(BOUNDS).filter(([key]) => shape.keyword(key));
    const values = ((shape.keyword("enum") ?? kind.inner.keyword("enum"))?.items() ?? []).map(({ value }) => shown(value));
    return {
        ...kind,
        name,
        depth: 0,
        required: false,
        description: htmlOf((shape.keyword("description") ?? shape.keyword("title"))?.text()),
        notes: [
            ...flags.map(([, note]) => note),
            ...bounds.map(([key, note]) => `${note}: ${shown(shape.keyword(key)?.value)}`),
        ],
        values: values.length > MAX_VALUES ? [...values.slice(0, MAX_VALUES), "…"] : values,
    };
}
/** A schema's fields, with those of what it holds under them. One that has a page is linked to, not opened. */
function tableOf(schema, pages) {
    const { inner, ...own } = fieldOf("", schema, pages);
    const table = { ...own, fields: [], isCut: false };
    const open = (shape, trail) => {
        const rest = shape.keyword("additionalProperties");
        const members = [
            ...shape.properties,
            ...(shape.keyword("patternProperties")?.members() ?? []).map((node) => [
                `/${node.key}/`,
                node,
            ]),
            ...(rest && (0,mappings/* isMapping */.p)(rest.value) ? [["any other key", rest]] : []),
            ...(alternativesOf(shape)?.schemas ?? []).map((node, index) => [
                `option ${index + 1}`,
                node,
            ]),
        ];
        for (const [name, member] of members) {
            if (trail.length > fields_MAX_DEPTH || table.fields.length >= MAX_ROWS) {
                table.isCut = true;
                return;
            }
            const { inner: held, ...field } = fieldOf(name, member, pages);
            const self = held.parts[0]?.resolved().value;
            const isRecursive = !field.link && self !== undefined && trail.includes(self);
            const notes = isRecursive ? [...field.notes, "recursive"] : field.notes;
            table.fields.push({
                ...field,
                notes,
                depth: trail.length - 1,
                required: shape.required.has(name),
            });
            if (!field.link && !isRecursive) {
                open(held, [...trail, self]);
            }
        }
    };
    // Of a list, the fields are its items'.
    const items = own.link && itemsOf(inner);
    const top = items ? shapeOf(items) : inner;
    open(top, [top.parts[0]?.resolved().value]);
    return table;
}

;// CONCATENATED MODULE: ./src/authoring/api/bodies.ts




function contentOf({ type, schema, given }, direction, pages) {
    const examples = given.length > 0 || !schema.exists
        ? given
        : [{ name: "", value: exampleFor(schema, direction) }];
    const isFile = (member) => {
        const shape = shapeOf(member);
        const items = shape.keyword("items");
        return [shape, ...(items ? [shapeOf(items)] : [])].some((kind) => kind.keyword("format")?.value === "binary" || kind.keyword("type")?.value === "file");
    };
    // What is made up for XML would be JSON.
    const shown = examples.filter(({ value }) => typeof value === "string" || !/xml/.test(type));
    return {
        type,
        schema: schema.exists ? tableOf(schema, pages) : undefined,
        examples: shown.map(({ name, value }) => ({ name, text: shownAs(type, value) })),
        value: shown[0]?.value,
        files: [...shapeOf(schema).properties]
            .filter(([, member]) => isFile(member))
            .map(([name]) => name),
    };
}
function mediaIn(holder) {
    return holder
        .at("content")
        .members()
        .map((media) => ({ type: media.key, schema: media.at("schema"), given: givenExamples(media) }));
}
function swaggerTypes(root, operation, key) {
    const stated = (operation.at(key).exists ? operation : root).at(key).items();
    return stated.flatMap((type) => type.text() ?? []);
}
function bodyOf(root, node, parameters) {
    const types = swaggerTypes(root, node, "consumes");
    const whole = parameters.find((parameter) => parameter.required("in") === "body");
    const fields = parameters.filter((parameter) => parameter.required("in") === "formData");
    if (whole) {
        return {
            holder: whole,
            media: [{ type: types[0] ?? "application/json", schema: whole.at("schema"), given: [] }],
        };
    }
    if (fields.length > 0) {
        const required = fields
            .filter((field) => field.is("required"))
            .map((field) => field.required("name"));
        const properties = Object.fromEntries(fields.map((field) => [field.required("name"), field.value]));
        const hasFile = fields.some((field) => field.at("type").value === "file") ||
            types.includes("multipart/form-data");
        const type = hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded";
        const made = (value) => new Node(node.file, value, node, "parameters");
        return {
            holder: made({ required: required.length > 0 }),
            media: [{ type, schema: made({ properties, required }), given: [] }],
        };
    }
    const holder = node.at("requestBody").resolved();
    return { holder, media: mediaIn(holder) };
}
function responseMedia(root, operation, response) {
    if (!root.at("swagger").exists) {
        return mediaIn(response);
    }
    const examples = response.at("examples").members();
    const [first = "application/json"] = swaggerTypes(root, operation, "produces").sort((a, b) => Number(b.includes("json")) - Number(a.includes("json")));
    const schema = response.at("schema");
    return examples.length > 0
        ? examples.map(({ key, value }) => ({ type: key, schema, given: [{ name: "", value }] }))
        : [{ type: first, schema, given: [] }].filter(() => schema.exists);
}

;// CONCATENATED MODULE: ./src/authoring/api/security.ts

function schemesIn(root) {
    return [root.at("securityDefinitions"), root.at("components").at("securitySchemes")].flatMap((node) => node.members({ areNames: true }));
}
function schemeOf(named, scopes = []) {
    const scheme = named.resolved();
    const type = scheme.required("type");
    const base = { name: named.key, description: htmlOf(scheme.at("description").text()), scopes };
    const authorization = (word, placeholder = "YOUR_TOKEN") => ({
        in: "header",
        name: "Authorization",
        prefix: `${word} `,
        placeholder,
    });
    if (type === "apiKey") {
        const sent = {
            in: scheme.required("in"),
            name: scheme.required("name"),
            prefix: "",
            placeholder: "YOUR_API_KEY",
        };
        return { ...base, kind: `An API key, in the ${sent.in} ${sent.name}`, sent };
    }
    if (type === "http" || type === "basic") {
        const method = (type === "basic" ? type : scheme.required("scheme")).toLowerCase();
        const word = method.charAt(0).toUpperCase() + method.slice(1);
        return {
            ...base,
            kind: `HTTP ${word}`,
            sent: authorization(word, method === "basic" ? "BASE64_OF_USER:PASSWORD" : undefined),
        };
    }
    if (type === "mutualTLS") {
        return { ...base, kind: "A client certificate" };
    }
    return {
        ...base,
        kind: type === "oauth2" ? "OAuth 2.0" : "OpenID Connect",
        sent: authorization("Bearer"),
    };
}
/** The ways to be let in, each with the schemes that it needs together. One that needs none is anonymous. */
function securityOf(root, operation) {
    const stated = operation.at("security").exists ? operation.at("security") : root.at("security");
    return stated.items().map((requirement) => requirement.members({ areNames: true }).map((wanted) => {
        const named = schemesIn(root).find(({ key }) => key === wanted.key);
        const scopes = wanted.items().flatMap((scope) => scope.text() ?? []);
        return named
            ? schemeOf(named, scopes)
            : { name: wanted.key, kind: "Not described", description: "", scopes };
    }));
}

;// CONCATENATED MODULE: ./src/authoring/api/operations.ts






// Swagger 2.0 and OpenAPI 3 are both read into one form, which is what the templates see.
const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const DELIMITERS = new Map(Object.entries({ pipeDelimited: "|", pipes: "|", spaceDelimited: " ", ssv: " ", tsv: "\t" }));
const PLACES = ["path", "query", "header", "cookie", "body", "formData"];
function operationsAt(named, isWebhook) {
    const item = named.resolved();
    return item
        .members()
        .filter(({ key }) => METHODS.includes(key))
        .map((node) => ({
        method: node.key.toUpperCase(),
        path: named.key,
        isWebhook,
        node: node.resolved(),
        item,
    }));
}
function operationsIn(root) {
    return [
        ...root
            .at("paths")
            .resolved()
            .members()
            .flatMap((named) => operationsAt(named, false)),
        ...root
            .at("webhooks")
            .members({ areNames: true })
            .flatMap((named) => operationsAt(named, true)),
    ];
}
/** The nearest that are given, with their variables' defaults. */
function serversOf(root, ...nearer) {
    const host = root.at("host").text();
    if (root.at("swagger").exists) {
        const schemes = root
            .at("schemes")
            .items()
            .map((scheme) => scheme.text());
        const scheme = schemes.length === 0 || schemes.includes("https") ? "https" : (schemes[0] ?? "");
        return [
            `${host === undefined ? "" : `${scheme}://${host}`}${root.at("basePath").text() ?? ""}`.replace(/\/$/, ""),
        ];
    }
    const servers = [...nearer, root]
        .map((node) => node.at("servers").items())
        .find(({ length }) => length > 0);
    return (servers ?? []).map((server) => server
        .required("url")
        .replace(/\{([^{}]+)\}/g, (whole, name) => server.at("variables").at(name).at("default").text() ?? whole)
        .replace(/\/$/, ""));
}
/** In Swagger a parameter or a header is its own schema. */
function schemaOf(holder) {
    const inContent = holder.at("content").members()[0]?.at("schema");
    return [holder.at("schema"), inContent].find((node) => node?.exists) ?? holder;
}
function describedField(name, holder, pages) {
    const { type, link, notes, values, description } = fieldOf(name, schemaOf(holder), pages);
    const flags = holder.is("deprecated") && !notes.includes("deprecated") ? ["deprecated"] : [];
    return {
        ...{ name, depth: 0, type, link, values, notes: [...flags, ...notes] },
        required: holder.is("required"),
        description: htmlOf(holder.at("description").text()) || description,
    };
}
function parameterOf(node, pages) {
    const value = givenExamples(node)[0]?.value ?? exampleFor(schemaOf(node), "request") ?? "";
    const [name, style] = [
        node.required("name"),
        node.at("style").text() ?? node.at("collectionFormat").text(),
    ];
    const isQuery = node.required("in") === "query";
    const explodes = node.at("schema").exists
        ? isQuery && (node.at("explode").value ?? (style ?? "form") === "form") === true
        : style === "multi";
    const example = Array.isArray(value)
        ? value.map(asTyped).join(DELIMITERS.get(style) ?? ",")
        : asTyped(value);
    const members = (0,mappings/* isMapping */.p)(value) && (explodes || style === "deepObject") ? Object.entries(value) : undefined;
    const items = Array.isArray(value) && explodes ? value : [example];
    return {
        ...describedField(name, node, pages),
        in: node.required("in"),
        example,
        repeats: Array.isArray(value) && explodes,
        pairs: members?.map(([key, item]) => [
            style === "deepObject" ? `${name}[${key}]` : key,
            asTyped(item),
        ]) ?? items.map((item) => [name, asTyped(item)]),
    };
}
/** The operation's own override its path's. */
function parameterNodes({ node, item }) {
    const all = [item, node].flatMap((holder) => holder
        .at("parameters")
        .items()
        .map((given) => given.resolved()));
    const keyOf = (parameter) => {
        if (!PLACES.includes(parameter.required("in"))) {
            parameter.at("in").fail(`This must be one of ${PLACES.join(", ")}.`);
        }
        return `${parameter.required("in")} ${parameter.required("name")}`;
    };
    return [...new Map(all.map((parameter) => [keyOf(parameter), parameter])).values()];
}
function readOperation(root, located, pages) {
    const { method, path, isWebhook, node, item } = located;
    const parameters = parameterNodes(located);
    const { holder, media } = bodyOf(root, node, parameters);
    return {
        ...{ method, path, isWebhook },
        id: node.at("operationId").text(),
        description: htmlOf(node.at("description").text() ?? item.at("description").text()),
        deprecated: node.is("deprecated"),
        servers: serversOf(root, node, item),
        security: securityOf(root, node),
        parameters: parameters
            .filter((parameter) => !["body", "formData"].includes(parameter.required("in")))
            .map((parameter) => parameterOf(parameter, pages)),
        body: media.length === 0
            ? undefined
            : {
                description: htmlOf(holder.at("description").text()),
                required: holder.is("required"),
                contents: media.map((one) => contentOf(one, "request", pages)),
            },
        responses: node
            .at("responses")
            .members()
            .map((named) => {
            const response = named.resolved();
            return {
                status: named.key,
                description: htmlOf(response.at("description").text()),
                headers: response
                    .at("headers")
                    .members({ areNames: true })
                    .map((header) => describedField(header.key, header.resolved(), pages)),
                contents: responseMedia(root, node, response).map((one) => contentOf(one, "response", pages)),
            };
        }),
        callbacks: node
            .at("callbacks")
            .members({ areNames: true })
            .flatMap((named) => named
            .resolved()
            .members()
            .flatMap((target) => operationsAt(target, true))
            .map((callback) => ({ name: named.key, method: callback.method, url: callback.path }))),
    };
}

;// CONCATENATED MODULE: ./src/authoring/api/request.ts


/** For a spec that names no server, or only a path. */
const ANY_SERVER = "https://api.example.com";
function exampleBody({ body }) {
    const content = body?.contents.find(({ type }) => isJson(type)) ?? body?.contents[0];
    if (!content) {
        return undefined;
    }
    const { type, value, files } = content;
    if (/^multipart\/|urlencoded/.test(type)) {
        const names = [...new Set([...Object.keys((0,mappings/* isMapping */.p)(value) ? value : {}), ...files])];
        // A list is sent as a field for each item.
        const fields = names.flatMap((name) => [((0,mappings/* isMapping */.p)(value) ? value[name] : undefined) ?? ""]
            .flat()
            .map((item) => ({ name, value: asTyped(item), isFile: files.includes(name) })));
        return { kind: type.includes("urlencoded") ? "form" : "multipart", type, fields };
    }
    const text = value === undefined ? "YOUR_BODY" : shownAs(type, value);
    const sent = type.includes("*") ? "application/json" : type;
    return isJson(type) && typeof value === "object" && text === JSON.stringify(value, null, 2)
        ? { kind: "json", type: sent, text, value }
        : { kind: "text", type: sent, text };
}
function exampleRequest(operation) {
    const { method, path, parameters, security, servers } = operation;
    const credentials = (security.find(({ length }) => length > 0) ?? []).flatMap(({ sent }) => sent ?? []);
    const pairsIn = (place) => [
        ...credentials
            .filter((sent) => sent.in === place)
            .map((sent) => [sent.name, sent.prefix + sent.placeholder]),
        ...parameters
            .filter((parameter) => parameter.in === place && (parameter.required || place === "path"))
            .flatMap(({ pairs }) => pairs),
    ];
    const values = new Map(pairsIn("path"));
    const filled = path.replace(/\{([^{}]+)\}/g, (_, name) => encodeURIComponent(Buffer.from(values.get(name) ?? name).toString()));
    const [server = ""] = servers;
    const query = new URLSearchParams(pairsIn("query")).toString();
    const cookies = pairsIn("cookie").map((pair) => pair.join("="));
    const body = exampleBody(operation);
    return {
        method,
        url: `${/^https?:\/\//.test(server) ? server : ANY_SERVER + server.replace(/^\/*(?=.)/, "/")}${filled}${query && `?${query}`}`,
        headers: [
            ...pairsIn("header"),
            ...(cookies.length > 0 ? [["Cookie", cookies.join("; ")]] : []),
            // A client adds the boundary of a multipart body by itself.
            ...(body && body.kind !== "multipart" ? [["Content-Type", body.type]] : []),
        ],
        body,
    };
}

;// CONCATENATED MODULE: ./src/authoring/api/samples.ts

const FILE = "path/to/file";
const shell = (text) => `'${text.replaceAll("'", String.raw `'\''`)}'`;
/** JSON's strings are JavaScript's and Python's too. */
const literal = (value) => JSON.stringify(value);
const indented = (text, by) => text.replaceAll("\n", `\n${by}`);
function curlBody(body) {
    if (!body) {
        return [];
    }
    if ("text" in body) {
        return [`--data-raw ${shell(body.text)}`];
    }
    // After `=` or `@` in a name, or `@` or `<` at a value's start, curl would read a file.
    return body.fields.map(({ name, value, isFile }) => {
        const key = encodeURIComponent(Buffer.from(name).toString());
        if (body.kind === "form") {
            return `--data-urlencode ${shell(`${key}=${value}`)}`;
        }
        return isFile
            ? `--form ${shell(`${key}=@${FILE}`)}`
            : `--form-string ${shell(`${key}=${value}`)}`;
    });
}
function curl({ method, url, headers, body }) {
    const verb = { GET: "", HEAD: " --head" }[method] ?? ` --request ${method}`;
    return [
        `curl${verb} ${shell(url)}`,
        ...headers.map(([name, value]) => `--header ${shell(`${name.replace(/^@+/, "")}: ${value}`)}`),
        ...curlBody(body),
    ].join(" \\\n  ");
}
function javascript({ method, url, headers, body }) {
    const before = [];
    const options = method === "GET" ? [] : [`method: ${literal(method)},`];
    if (headers.length > 0) {
        options.push(`headers: ${JSON.stringify(Object.fromEntries(headers), null, 2)},`);
    }
    if (body && "fields" in body) {
        before.push(`const body = new ${body.kind === "form" ? "URLSearchParams" : "FormData"}();`, ...body.fields.map(({ name, value, isFile }) => `body.append(${literal(name)}, ${isFile ? "file" : literal(value)});`));
        options.push("body,");
    }
    else if (body) {
        options.push(`body: ${body.kind === "json" ? `JSON.stringify(${body.text})` : literal(body.text)},`);
    }
    const init = options.length > 0 ? `, {\n  ${indented(options.join("\n"), "  ")}\n}` : "";
    return [
        ...before,
        `const response = await fetch(${literal(url)}${init});`,
        "console.log(await response.text());",
    ].join("\n");
}
function pythonValue(value) {
    const block = (open, items, close) => items.length === 0
        ? open + close
        : `${open}\n    ${indented(items.join(",\n"), "    ")},\n${close}`;
    if (Array.isArray(value)) {
        return block("[", value.map(pythonValue), "]");
    }
    if ((0,mappings/* isMapping */.p)(value)) {
        return block("{", Object.entries(value).map(([key, item]) => `${literal(key)}: ${pythonValue(item)}`), "}");
    }
    return { true: "True", false: "False", null: "None" }[literal(value ?? null)] ?? literal(value);
}
function pythonBody(body) {
    if (!body) {
        return [];
    }
    if ("text" in body) {
        return [
            body.kind === "json" ? `json=${pythonValue(body.value)}` : `data=${literal(body.text)}`,
        ];
    }
    // Pairs, since a name may be repeated.
    const isForm = body.kind === "form";
    const pairs = body.fields.map(({ name, value, isFile }) => {
        const part = isFile ? `open(${literal(FILE)}, "rb")` : `(None, ${literal(value)})`;
        return `(${literal(name)}, ${isForm ? literal(value) : part})`;
    });
    return [`${isForm ? "data" : "files"}=[${pairs.join(", ")}]`];
}
function python({ method, url, headers, body }) {
    const args = [
        literal(method),
        literal(url),
        ...(headers.length > 0 ? [`headers=${pythonValue(Object.fromEntries(headers))}`] : []),
        ...pythonBody(body),
    ];
    return `import requests\n\nresponse = requests.request(\n    ${indented(args.join(",\n"), "    ")},\n)\nprint(response.text)`;
}
function samplesOf(request) {
    return [
        { language: "curl", code: curl(request) },
        { language: "JavaScript", code: javascript(request) },
        { language: "Python", code: python(request) },
    ];
}

// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
;// CONCATENATED MODULE: ./src/authoring/api/slugs.ts


/** It can be its own URL. Dots and slashes do not mix, lest `a/index.html` be a folder. */
const PLAIN = /^(?:[A-Za-z0-9][\w-]*(?:\/[A-Za-z0-9][\w-]*)*|[A-Za-z0-9][\w-]*(?:\.[\w-]+)*)$/;
const MAX_LENGTH = 100;
const HASH_LENGTH = 8;
/**
 * A plain name is its own slug. Any other gains a hash of its identity after a `~`, which no plain one
 * has. So a slug depends on its neighbours only where two names differ in nothing but case, which some
 * file systems take for the same: then the one that sorts last keeps its name.
 */
function slugsFor(items) {
    const isPlain = ({ name, isDerived }) => !isDerived && name.length <= MAX_LENGTH && PLAIN.test(name);
    const rivals = (0,batches/* groupBy */.$z)(items.filter(isPlain), ({ name }) => name.toLowerCase());
    const order = ({ name, identity }) => `${name} ${identity}`;
    return new Map(items.map((item) => {
        const keepsName = isPlain(item) &&
            rivals.get(item.name.toLowerCase())?.every((other) => order(other) <= order(item));
        const words = item.name
            .match(/[A-Za-z0-9]+/g)
            ?.join("-")
            .slice(0, MAX_LENGTH) ?? "item";
        return [
            item,
            keepsName ? item.name : `${words}~${(0,digest/* sha256 */.s)(item.identity).slice(0, HASH_LENGTH)}`,
        ];
    }));
}

;// CONCATENATED MODULE: ./src/authoring/api/schema-list.ts



/** The schemas that have pages: those that the spec names, and those in other files as they are met. */
class SchemaList {
    /** It grows while pages are made. */
    all = [];
    root;
    byValue = new Map();
    constructor(root) {
        this.root = root;
        const named = [root.at("definitions"), root.at("components").resolved().at("schemas")]
            .flatMap((node) => node.resolved().members({ areNames: true }))
            .map((node) => ({ node, name: node.key, identity: node.key }));
        for (const [{ node, name }, slug] of slugsFor(named)) {
            this.add({ node, name, url: `schemas/${slug}/` });
        }
        // One that only names another file is that file's page.
        for (const listed of this.all) {
            const { file, value } = listed.node.resolved();
            if (file !== root.file && !this.byValue.has(value)) {
                this.byValue.set(value, listed);
            }
        }
    }
    linkTo = (node) => {
        const listed = typeof node.value === "object"
            ? (this.byValue.get(node.value) ?? this.adopt(node))
            : undefined;
        return listed && { name: listed.name, url: listed.url };
    };
    adopt(node) {
        if (node.file === this.root.file) {
            return undefined;
        }
        const name = node.key || external_node_path_.posix.basename(node.file.path).replace(SPEC_EXTENSION, "");
        const [slug = ""] = slugsFor([{ name, identity: node.place, isDerived: true }]).values();
        return this.add({ node, name, url: `schemas/${slug}/` });
    }
    add(listed) {
        this.all.push(listed);
        this.byValue.set(listed.node.value, listed);
        return listed;
    }
}

;// CONCATENATED MODULE: ./src/authoring/api/site.ts










const UNTAGGED = "Operations";
function listed(located) {
    const { node, method, path, isWebhook } = located;
    const id = node.at("operationId").text();
    const call = `${method} ${path}`;
    return {
        ...located,
        name: id ?? call.toLowerCase(),
        identity: `${isWebhook ? "webhook " : ""}${call}`,
        isDerived: id === undefined,
        title: [node.at("summary").text()?.trim(), id].find(Boolean) ?? call,
        tags: node
            .at("tags")
            .items()
            .flatMap((tag) => tag.text() ?? []),
    };
}
/** One at a time, so that a large API is never all in memory. The overview comes last, when all its schemas are known. */
function* pagesOf(root) {
    const info = root.at("info");
    const api = { title: info.required("title"), version: info.at("version").text() };
    const schemas = new SchemaList(root);
    const described = new Map(root
        .at("tags")
        .items()
        .map((tag) => [tag.required("name"), tag.at("description").text()]));
    const operations = [...slugsFor(operationsIn(root).map(listed))].map(([operation, slug]) => ({
        ...operation,
        url: `operations/${slug}/`,
        group: operation.tags[0] ?? (operation.isWebhook ? "Webhooks" : UNTAGGED),
    }));
    const grouped = (0,batches/* groupBy */.$z)(operations, ({ group }) => group);
    const groups = [...new Set([...described.keys(), ...grouped.keys()])].filter((name) => grouped.has(name));
    for (const located of groups.flatMap((name) => grouped.get(name) ?? [])) {
        const { url, title, group, tags, node, method, path } = located;
        const operation = readOperation(root, located, schemas.linkTo);
        const samples = operation.isWebhook ? [] : samplesOf(exampleRequest(operation));
        const description = summaryOf(node.at("description").text()) || `${method} ${path}`;
        const scope = { api, operation, samples, body: exampleBody(operation) };
        yield { template: "operation", url, title, description, group, tags, scope };
    }
    // An array's iterator also visits what is added on the way.
    for (const { node, name, url } of schemas.all) {
        const table = tableOf(node.resolved().file === root.file ? node : node.resolved(), schemas.linkTo);
        const example = shownAs("application/json", exampleFor(node, "response"));
        const text = typeof node.resolved().value === "object"
            ? node.resolved().at("description").text()
            : undefined;
        const scope = { api, schema: { ...table, name, example } };
        yield {
            template: "schema",
            url,
            title: name,
            description: summaryOf(text),
            group: "Schemas",
            scope,
        };
    }
    const overview = {
        ...api,
        description: htmlOf(info.at("description").text()),
        servers: serversOf(root).filter(Boolean),
        security: schemesIn(root).map((named) => schemeOf(named)),
        groups: groups.map((name) => ({
            name,
            description: htmlOf(described.get(name)),
            operations: grouped
                .get(name)
                ?.map(({ url, title, method, path }) => ({ url, title, method, path })),
        })),
        schemas: schemas.all.map(({ name, url }) => ({ name, url })),
    };
    const description = summaryOf(info.at("description").text());
    yield { template: "overview", url: "", title: api.title, description, scope: { api: overview } };
}

// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
// EXTERNAL MODULE: ./src/format/html.ts
var html = __webpack_require__(38414);
;// CONCATENATED MODULE: ./src/authoring/api/templates.ts






const MAX_TEMPLATE_BYTES = 1024 * 1024;
/** The templates of API pages and their styles. The site's own take the place of the built-in ones, file by file. */
class ApiTemplates {
    files;
    liquid;
    constructor(tree, home) {
        const own = `${API_FOLDER}/templates`;
        const all = [
            ...(0,folder/* filesIn */.nG)((0,external_node_path_.join)(home, "templates", "api"), "(built in)", home),
            ...(0,folder/* filesIn */.nG)((0,external_node_path_.join)(tree, own), own, tree),
        ];
        this.files = new Map(all.map((file) => [file.path, file]));
        const pages = [...this.files.keys()].filter((name) => name.endsWith(".html"));
        const escape = (value) => ["string", "number", "boolean"].includes(typeof value) ? (0,html/* escapeHtml */.Z)(String(value)) : "";
        this.liquid = new liquid_node/* Liquid */.HX({
            templates: Object.fromEntries(pages.map((name) => [name.replace(/\.html$/, ""), this.text(name)])),
            outputEscape: escape,
            strictFilters: true,
            relativeReference: false,
            cache: true,
        });
        this.liquid.registerFilter("escape", { raw: true, handler: escape });
    }
    text(name) {
        const file = this.files.get(name);
        return file ? (0,folder/* readSourceFile */.uj)(file, MAX_TEMPLATE_BYTES) : "";
    }
    /** `globals` are seen by the templates that it renders, too. */
    render(name, scope, globals) {
        try {
            return String(this.liquid.renderFileSync(name, scope, { globals }));
        }
        catch (error) {
            const [, message = (0,errors/* messageOf */.bD)(error), file = name, line = "1"] = /^(.*?), file:(\S+), line:(\d+), col:\d+/s.exec((0,errors/* messageOf */.bD)(error)) ?? [];
            throw new errors/* Failure */.HR(`${this.files.get(`${file}.html`)?.label ?? file}:${line}: Liquid: ${message}. Correct the template.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/authoring/api/pages.ts








/** No slug starts with a tilde. */
const ASSETS = "~assets";
const MAX_DESCRIPTION_LENGTH = 200;
/** Writes a line of JSON for each page of each spec, for the plugin to give to Jekyll. */
function writeApiPages({ tree, settings, program, warn }, output) {
    const files = new SpecFiles(tree);
    const roots = files.roots();
    const named = roots.filter(isSpec).map((root) => {
        const identity = external_node_path_.posix.basename(root.file.path);
        return { root, identity, name: identity.replace(SPEC_EXTENSION, "") };
    });
    const templates = new ApiTemplates(tree, program.home);
    const specs = [];
    const descriptor = (0,external_node_fs_.openSync)(output, "w");
    try {
        for (const [{ root }, slug] of slugsFor(named)) {
            const spec = { file: root.file.path, url: `${settings.path}${slug}/`, pages: 0 };
            for (const page of pagesOf(root)) {
                // Links are relative, since only Jekyll knows the site's baseurl.
                const up = "../".repeat(page.url.split("/").length - 1);
                const globals = {
                    root: up || "./",
                    assets: `${up}../${ASSETS}/`,
                    has_form: settings.hasForm,
                };
                const content = withoutLiquid(templates.render(page.template, page.scope, globals));
                const data = frontMatter(page, spec.url, spec.pages++);
                (0,external_node_fs_.writeSync)(descriptor, `${JSON.stringify({ spec: spec.file, data, content }, wellFormed)}\n`);
            }
            specs.push(spec);
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
    const unused = roots
        .filter((root) => !isSpec(root) && !files.isReferred(root))
        .map(({ file }) => file.path);
    if (unused.length > 0) {
        warn(`No pages come from ${(0,wording/* someOf */.yU)(unused)}. A spec has the key openapi or swagger, and no spec refers to these.`);
    }
    const writeAssets = (destination) => {
        const folder = (0,external_node_path_.join)(destination, settings.path, ASSETS);
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "api.css"), templates.text("api.css"));
        (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(program.worker), "api-form.js"), (0,external_node_path_.join)(folder, "form.js"));
    };
    return specs.length > 0 ? { specs, writeAssets } : undefined;
}
/** Jekyll does not run it as Liquid, but a theme's plugin might. */
function withoutLiquid(html) {
    return html.replace(/\{(?=[{%])/g, "&#123;");
}
/** Half of a surrogate pair is valid JSON, and no text to Ruby. */
function wellFormed(_, value) {
    return typeof value === "string" ? Buffer.from(value).toString() : value;
}
function frontMatter(page, overview, order) {
    const { template, url, title, description, group, tags = [] } = page;
    return {
        permalink: overview + url,
        title: inert(title),
        description: inert(description, MAX_DESCRIPTION_LENGTH) || undefined,
        tags: tags.map((tag) => inert(tag)),
        api: template,
        search_kind: "api",
        ...(group !== undefined && { parent: overview, nav_group: inert(group), nav_order: order }),
    };
}


/***/ })

};
