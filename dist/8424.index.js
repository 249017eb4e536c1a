export const id = 8424;
export const ids = [8424];
export const modules = {

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PROGRAM_VERSION)
/* harmony export */ });
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8330);

const PROGRAM_VERSION = _package_json__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE;


/***/ }),

/***/ 8424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/commands/failure.ts
var failure = __webpack_require__(19776);
// EXTERNAL MODULE: ./src/commands/index.ts
var commands = __webpack_require__(52698);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/program.ts
var base_program = __webpack_require__(65949);
// EXTERNAL MODULE: ./src/options/table.ts
var table = __webpack_require__(1434);
;// CONCATENATED MODULE: ./src/cli/arguments.ts




const FLAGS = table/* ALL_OPTIONS */.Pd.filter((option) => option.only !== "action" && !option.secret);
const SECRETS = table/* ALL_OPTIONS */.Pd.filter((option) => option.secret);
/** Throws commander's own error once it has printed help, the version or a mistake. */
function parseArguments(argv) {
    // Checked first, since commander's message would repeat the secret.
    const secret = SECRETS.find(({ name }) => argv.some((word) => word.split("=")[0] === `--${name}`));
    if (secret) {
        throw new errors/* UsageError */.eb(`--${secret.name} is not a flag, since other programs can read a command line. Set ${secret.env ?? ""}.`);
    }
    let invocation;
    const program = new esm/* Command */.uB("jekyll-edge")
        .description("Publish a Jekyll site to your own Cloudflare account.")
        .version(base_program/* PROGRAM_VERSION */.c)
        .enablePositionalOptions()
        .showHelpAfterError("Add --help to see what is accepted.")
        .exitOverride();
    for (const [verb, spec] of Object.entries(table/* VERBS */.hU)) {
        const command = program.command(verb).description(spec.description);
        for (const key of spec.arguments ?? []) {
            const { description, default: fallback, repeats } = table/* OPTIONS */.lw[key];
            command.argument(`[${key}${repeats ? "..." : ""}]`, fallback === undefined ? description : `${description} (default: ${fallback})`);
        }
        for (const flag of FLAGS.flatMap((option) => flagsFor(option, verb, spec))) {
            command.addOption(flag);
        }
        const variables = SECRETS.filter(({ verbs }) => verbs.includes(verb)).map(({ env = "", description }) => `  ${env}: ${description}`);
        command.addHelpText("after", variables.length > 0 ? ["", "Environment:", ...variables].join("\n") : "");
        command.action(() => {
            const typed = Object.entries(command.opts());
            const given = new Map(typed.map(([key, value]) => [key, String(value)]));
            for (const [index, key] of (spec.arguments ?? []).entries()) {
                const words = command.args.slice(index, "repeats" in table/* OPTIONS */.lw[key] ? undefined : index + 1);
                if (words.length > 0) {
                    given.set(key, words.join("\n"));
                }
            }
            invocation = { verb, given };
        });
    }
    program.parse(argv, { from: "user" });
    return invocation;
}
function flagsFor(option, verb, spec) {
    const isHidden = !option.verbs.includes(verb) || (spec.arguments ?? []).some((key) => key === option.key);
    if ((0,table/* isSwitch */.Tb)(option)) {
        const isOn = option.default === "true";
        return [
            new esm/* Option */.c$(`--${option.name}`, option.description).hideHelp(isHidden || isOn),
            new esm/* Option */.c$(`--no-${option.name}`, `Leave out this step: ${option.description}`).hideHelp(isHidden || !isOn),
        ];
    }
    const help = option.default === undefined
        ? option.description
        : `${option.description} (default: ${option.default})`;
    if (option.key === "preview") {
        return [
            new esm/* Option */.c$("--preview [name]", help).hideHelp(isHidden),
            new esm/* Option */.c$("--no-preview").hideHelp(),
        ];
    }
    const flag = new esm/* Option */.c$(`--${option.name} <value>`, help).hideHelp(isHidden);
    return [
        option.repeats
            ? flag.argParser((value, earlier) => `${earlier ?? ""}\n${value}`)
            : flag,
    ];
}

// EXTERNAL MODULE: ./src/base/reporter.ts
var reporter = __webpack_require__(63204);
;// CONCATENATED MODULE: ./src/cli/terminal.ts

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";
const Colour = { bold: 1, red: 31, yellow: 33 };
/** Says what is happening on standard error, so that standard output holds only the result. */
class Terminal {
    redactor = new reporter/* Redactor */.p();
    stream = process.stderr;
    isColoured = this.stream.isTTY && !process.env.NO_COLOR;
    indent = "";
    showsBar = false;
    async group(title, work) {
        this.write(this.paint("bold", title));
        this.indent = "  ";
        try {
            return await work();
        }
        finally {
            this.indent = "";
            this.clearBar();
        }
    }
    info(message) {
        this.write(this.redactor.clean(message));
    }
    notice() {
        // The result, which follows at once, says the same.
    }
    warn(message) {
        this.write(`${this.paint("yellow", "Warning:")} ${this.redactor.clean(message)}`);
    }
    fail(message) {
        this.write(`${this.paint("red", "Error:")} ${this.redactor.clean(message)}`);
    }
    progress(done, total) {
        if (this.stream.isTTY) {
            const bar = "█".repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
            this.stream.write(`${CLEAR_LINE}${this.indent}${bar} ${done}/${total}`);
            this.showsBar = true;
        }
    }
    mask(secret) {
        this.redactor.add(secret);
    }
    /** To standard output. */
    print(text) {
        process.stdout.write(`${this.redactor.clean(text)}\n`);
    }
    paint(colour, text) {
        return this.isColoured ? `\x1b[${Colour[colour]}m${text}\x1b[0m` : text;
    }
    clearBar() {
        if (this.showsBar) {
            this.stream.write(CLEAR_LINE);
            this.showsBar = false;
        }
    }
    write(text) {
        this.clearBar();
        this.stream.write(`${text.replace(/^/gm, this.indent)}\n`);
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts







/** Gives the exit code. */
async function runCli(argv, program) {
    const terminal = new Terminal();
    const { env } = process;
    let owesJson = argv.includes("--json");
    try {
        const invocation = parseArguments(argv);
        if (!invocation) {
            return failure/* WRONG_USE */.gC;
        }
        const options = (0,resolve/* resolveOptions */.$i)(({ key }) => invocation.given.get(key), env);
        const { report, headline, table, running, failed } = await (0,commands/* runCommand */.d)(invocation.verb, {
            options,
            env,
            program,
            reporter: terminal,
        });
        const text = table ? `\n${(0,wording/* aligned */.b6)(table)}\n\n${headline}` : headline;
        terminal.print(options.json ? JSON.stringify(report) : text);
        owesJson = false;
        await running;
        return failed ? failure/* FAILED */.Wk : 0;
    }
    catch (error) {
        const isPrinted = error instanceof esm/* CommanderError */.b7;
        if (isPrinted && error.exitCode === 0) {
            return 0;
        }
        const { message, exitCode } = isPrinted
            ? { message: error.message, exitCode: failure/* WRONG_USE */.gC }
            : (0,failure/* describeFailure */.Ic)(error);
        if (!isPrinted) {
            terminal.fail(message);
        }
        if (owesJson) {
            terminal.print(JSON.stringify({ error: message }));
        }
        return exitCode;
    }
}


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.1.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
