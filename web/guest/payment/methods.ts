import type { UseQueryResult } from '@tanstack/react-query';
import { queries } from '../../api/client';
import type { AnswerOf } from '../../api/types';

export type PaymentMethods = AnswerOf<'/api/payments/methods'>;

/** Only a restart of the server changes them. */
export function usePaymentMethods(): UseQueryResult<PaymentMethods, unknown> {
  return queries.useQuery('get', '/api/payments/methods', {}, { staleTime: Infinity });
}
