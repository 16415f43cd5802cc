import { declareProblems } from 'holdfast';

export const codes = declareProblems({
  already_reviewed: [409, 'The customer has already reviewed the product'],
  product_has_reviews: [409, 'The product has reviews'],
});
