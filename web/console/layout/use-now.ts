import { useEffect, useState } from 'react';

/** The time, drawn anew twice a minute, so that a screen which is left open goes on to the next day. */
export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 30_000);
    return () => clearInterval(timer);
  }, []);
  return now;
}
