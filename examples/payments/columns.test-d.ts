// What the compiler knows of a JSON column that has no schema of its own, as drizzle-zod types it.
import { jsonb, pgTable } from "drizzle-orm/pg-core";
import { createSelectSchema } from "drizzle-zod";
import { expectTypeOf } from "vitest";
import { type Reply, recase, wire } from "wireshape";
import * as z from "zod";

type Theme = { name: string; colours: readonly string[] };
type Font = { fontSize: number; bold: boolean };
const table = pgTable("looks", {
  theTheme: jsonb().$type<Theme>().notNull(),
  theFont: jsonb().$type<Font>().notNull(),
});
const snake = { casing: "snake_case" } as const;

// A name that a casing would change is optional in both spellings. All else keeps its type.
const Look = wire(createSelectSchema(table)).policy(snake);
expectTypeOf<Reply<typeof Look>>().toEqualTypeOf<{
  the_theme: Theme;
  the_font: { fontSize?: number; font_size?: number; bold: boolean };
}>();
expectTypeOf<{ the_theme: Theme; the_font: Font }>().toExtend<z.input<typeof Look>>();
const Recased = recase(createSelectSchema(table), "PascalCase");
expectTypeOf<Font>().toExtend<z.output<typeof Recased>["TheFont"]>();

// Both of the manual's ways make it exact.
const custom = createSelectSchema(table, { theFont: z.custom<Font>() });
const declared = createSelectSchema(table, {
  theFont: (column) => wire(column).policy({ casing: "declared" }),
});
const [Custom, Declared] = [wire(custom).policy(snake), wire(declared).policy(snake)];
expectTypeOf<z.input<typeof Custom>["the_font"]>().toEqualTypeOf<Font>();
expectTypeOf<z.input<typeof Declared>["the_font"]>().toEqualTypeOf<Font>();
expectTypeOf(recase(custom, "PascalCase").parse(0).TheFont).toEqualTypeOf<Font>();
