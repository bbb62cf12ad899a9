// Each statement after the definitions is a misuse, and its comment is what the compiler must say.
import { embeddedJson, tagged, wire } from "wireshape";
import * as z from "zod";

const Post = wire(z.object({ id: z.int(), text: z.string(), tags: z.array(z.string()) }));
const cat = z.object({});

Post.passthroughInto("id"); // 'id' is already a key of this object
Post.tuple().passthroughInto("extra"); // a tuple has no unknown members to capture
wire(z.string()).passthroughInto("extra"); // .passthroughInto() needs an object schema
Post.rename({ idd: "x" }); // 'idd' is not a field of this object
Post.rename({ id: "text" }); // two fields have the wire name 'text'
embeddedJson(cat).rename({}); // .rename() needs an object schema
Post.tuple(["id", "text"]); // the keys leave out the field 'tags'
Post.tuple(["id", "id", "text", "tags"]); // 'id' is listed twice
Post.tuple(["id", "tags"], { rest: "text" }); // 'text' is not an array, so it can't take the rest
wire(z.string()).tuple(); // .tuple() needs an object schema
Post.flatten("text"); // 'text' is neither an object nor a tagged value, so it can't be flattened
Post.tagged("id", { cat }); // 'id' is already a key of this object
Post.tagged({ fallback: "other" }); // .tagged() needs a tag key and variants
tagged("type", { cat: z.string() }); // a variant must be an object schema, unless the option content is set
tagged("type", { cat }, { external: true }); // external needs content
tagged("type", { cat }, { fallback: "cat" }); // the fallback must not be a listed tag
tagged("type", { cat }, { content: "c", externl: true }); // 'externl' is not an option here
Post.policy({ casing: "snake_case", null: "reject" }); // 'null' is not an option here
Post.reuseOnMerge("index"); // only an array or a tuple has elements to reuse
wire(z.array(Post.unwrap())).reuseOnMerge({ by: "sku" }); // 'sku' is not a field of the elements
wire(z.string()).reuseOnMerge(false); // a patch always replaces this schema whole
Post.pick({ idd: true }); // 'idd' is not a field of this object
Post.passthroughInto("extra").extend({ extra: cat }); // 'extra' is already a key of this object
wire(z.string()).partial(); // .partial() needs an object schema
