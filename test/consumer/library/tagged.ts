// Each file of this library is compiled alone, so that no other import brings a name into reach.
import { tagged } from "wireshape";
import * as z from "zod";

export const Pet = tagged("type", { cat: z.object({}) });
export const send = (pet: z.output<typeof Pet>) => Pet.encode(pet);
export const { parseJson, merge } = Pet;
