import {
  ArrowDownUp,
  Ban,
  Bookmark,
  CircleAlert,
  Clock,
  DoorOpen,
  Globe,
  Hourglass,
  LogOut,
  type LucideIcon,
  UserX,
} from 'lucide-react';
import type { Tone } from '../../ui/tag';
import { hasMovedOn, STATUSES } from '../bookings/booking-words';
import type { Subject } from './layout';

/** Each kind of bar has a colour and an icon of its own, so that neither is needed to tell them apart. */
export const LOOKS = {
  expected: { ...STATUSES.expected, icon: Clock },
  checked_in: { ...STATUSES.checked_in, icon: DoorOpen },
  overdue: { ...STATUSES.overdue, icon: CircleAlert },
  checked_out: { ...STATUSES.checked_out, icon: LogOut },
  moved: { label: 'Changed rooms', tone: 'good', icon: ArrowDownUp },
  no_show: { ...STATUSES.no_show, icon: UserX },
  calendar: { label: 'From a channel', tone: 'outside', icon: Globe },
  manual: { label: 'Reserved by hand', tone: 'neutral', icon: Bookmark },
  hold: { label: 'Being booked', tone: 'warning', icon: Hourglass },
  blackout: { label: 'Closed', tone: 'neutral', icon: Ban },
} satisfies Record<string, { label: string; tone: Tone; icon: LucideIcon }>;

export function lookOf(subject: Subject): keyof typeof LOOKS {
  if (subject.kind !== 'booking') return subject.kind;
  if (hasMovedOn(subject.booking)) return 'moved';
  const { status, source } = subject.booking;
  return status === 'expected' && source !== 'order' ? source : status;
}
