import { Injectable } from '@nestjs/common';
import { Doctor, type Finding } from '../platform/index.js';
import { CartSettings } from './cart.settings.js';

const HOLDS_UNCAPPED: Finding = {
  code: 'holds_uncapped',
  severity: 'error',
  message: 'One guest can hold everything that is booked by date, for years ahead.',
  setting: 'GUEST_MAX_HELD_DAYS',
  fix: 'Set GUEST_MAX_HELD_DAYS to the most units times days that one shopper may have unpaid, such as 90.',
};

@Injectable()
export class CartChecks {
  constructor(doctor: Doctor, settings: CartSettings) {
    doctor.add(() => (settings.GUEST_MAX_HELD_DAYS ? [] : [HOLDS_UNCAPPED]));
  }
}
