import { Injectable } from '@nestjs/common';
import { Doctor, type Finding } from '../../../platform/index.js';
import { PoolsService } from './pools.service.js';

const MAX_NAMED = 20;

/** Whether each product passes its validation. */
@Injectable()
export class ProductChecks {
  constructor(doctor: Doctor, pools: PoolsService) {
    doctor.add(async () => {
      const invalid = (await pools.checkAll([])).filter(({ valid }) => !valid);
      const named = invalid
        .slice(0, MAX_NAMED)
        .map(({ id, name, errors }) =>
          finding(
            `The product ${name} fails validation. ${errors.map(({ message }) => message).join(' ')}`,
            `Mend it, and check it with "holdfast pools:validate ${id}".`,
          ),
        );
      if (invalid.length === named.length) return named;
      return [
        ...named,
        finding(
          `In all, ${invalid.length} products fail validation.`,
          'List them with "holdfast pools:validate".',
        ),
      ];
    });
  }
}

function finding(message: string, fix: string): Finding {
  return { code: 'product_invalid', severity: 'error', message, setting: null, fix };
}
