import fc from "fast-check";
import { Parser } from "htmlparser2";
import { parseHtml } from "../../src/site/html/parser.ts";

const scanHtml = (html, { open, ...rest }) =>
  parseHtml(Buffer.from(html), [], { ...rest, open: (tag) => open(tag.name, tag.attributes()) });

function recorder() {
  const events = [];
  const stack = [];
  return {
    events,
    open(tag, attributes) {
      stack.push(tag);
      events.push([tag, { ...attributes }]);
    },
    close() {
      events.push([`/${stack.pop()}`]);
    },
    text(text) {
      if (!["script", "style"].includes(stack.at(-1))) {
        events.push(typeof events.at(-1) === "string" ? events.pop() + text : text);
      }
    },
  };
}

const PIECES = [
  ..."p div li ul td tr th dd dt h2 select option rt svg main A esi:include"
    .split(" ")
    .flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  "<br>",
  "</br>",
  "<hr/>",
  "<path d='M0 0'/>",
  "</div >",
  "<img src=a.png alt=''>",
  "<a href=/docs/>",
  '<a href="?a=1&amp;b=2&copy=3" title="a > b" HREF=x>',
  "<p class = 'a  b' hidden>",
  '<span class="it\'s">',
  "<script>if (a<b) '</p>'</script>",
  "<style>a>b{}</STYLE>",
  "<title>a <b> &amp;</title>",
  "<textarea><p></textarea>",
  "<!-- <p> -->",
  "<!---->",
  "<!doctype html>",
  "<?xml a?>",
  "<![CDATA[ <p> ]]>",
  "text",
  "é ü 搜索",
  "<a title='é &eacute;' id=b>",
  " a < b ",
  "&amp;lt; &nbsp;",
  "&eacute; &#x41; &copy 2 &bogus;",
  "\n",
];

test("tags, attributes and text are those that htmlparser2 gives", () => {
  const property = fc.property(
    fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }),
    (pieces) => {
      const [own, theirs] = [recorder(), recorder()];
      scanHtml(pieces.join(""), own);
      new Parser({ onopentag: theirs.open, onclosetag: theirs.close, ontext: theirs.text }).end(
        pieces.join(""),
      );
      expect(own.events).toEqual(theirs.events);
    },
  );
  fc.assert(property, { seed: 16, numRuns: 2000 });
});

test.each(["<a b=", '<a b="', "<a b='c' ", "<!--", "</", "<a =", "<script>"])(
  "a page of %s that never ends is read once",
  (piece) => {
    const own = recorder();
    scanHtml(`<p>text${piece.repeat(100_000)}`, own);
    expect(own.events.slice(0, 2)).toEqual([["p", {}], expect.stringMatching(/^text/)]);
  },
);
