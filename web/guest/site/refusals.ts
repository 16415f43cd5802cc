import { isRefusal } from '../../api/problems';

/** For the refusals whose own text is written for a programmer. */
const SENTENCES: Partial<Record<string, string>> = {
  not_enough_stock: "That isn't available, or not that many. Try another choice.",
  booking_in_past: 'That time has passed. Choose a later one.',
  booking_too_far: 'That is too far ahead to book. Choose an earlier date.',
  no_price: "That can't be bought online at the moment.",
  too_many_guests: 'That is too many guests for one. Choose fewer guests, and a larger quantity.',
  price_changed: 'The amount has changed. Check it, and confirm again.',
  shipping_method_required: "We can't deliver this cart to that address.",
  shipping_method_unavailable: "That delivery isn't possible for this cart and address. Choose another.",
  payment_unavailable: "Online payment isn't working at the moment. Nothing was charged. Try again shortly.",
  payment_under_way: 'A payment for this order is already on its way.',
  too_much_held: 'That is more than can be booked online at once. Please get in touch.',
  invalid_reset_token: 'This link has expired, or has been used. Ask for a new one.',
};

export function sentenceFor({ code, detail }: { code: string; detail: string }): string {
  return SENTENCES[code] ?? detail;
}

/** A call whose refusal is worded for a guest. */
export async function plainly<Result>(call: Promise<Result>): Promise<Result> {
  try {
    return await call;
  } catch (cause) {
    const sentence = isRefusal(cause) && SENTENCES[cause.problem.code];
    throw sentence ? new Error(sentence, { cause }) : cause;
  }
}
