// Generated chats, which stand for documents that are mostly prose.
import * as z from "zod";
import { below, pick, received } from "./inputs.js";

export const PHRASES = {
  English: [
    "Could you explain why the second request fails? ",
    "The short answer is that the cache was never warmed. ",
    'It prints "connection reset" and then exits.\n',
    "Here is what I would try first:\n\n",
    "- Check the path, such as C:\\data\\in.\n",
    "That depends on how large the batches are, and on how often they arrive. ",
  ],
  Japanese: [
    "二回目のリクエストが失敗する理由を教えてください。",
    "簡単に言うと、キャッシュが準備されていませんでした。",
    '"connection reset" と表示されて終了します。\n',
    "まず次のことを試してください。\n\n",
    "それはバッチの大きさと、届く頻度によって変わります。",
  ],
};

export const chatSchema = (): z.ZodType =>
  z.object({
    model: z.string(),
    temperature: z.number(),
    messages: z.array(z.object({ role: z.enum(["system", "user", "assistant"]), content: z.string() })),
  });

export function chats(phrases: string[]): string[] {
  const prose = (bytes: number): string => {
    let text = "";
    while (new TextEncoder().encode(text).length < bytes) text += pick(phrases);
    return text;
  };
  return Array.from({ length: 50 }, () =>
    received({
      model: "small-2",
      temperature: below(10) / 10,
      messages: Array.from({ length: 2 + below(10) }, (_, i) => ({
        role: i % 2 ? "assistant" : "user",
        content: prose(200 + below(2800)),
      })),
    }),
  );
}
