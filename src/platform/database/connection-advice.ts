import { errorCode, errorMessage } from '../problems/causes.js';

/** By the error's code and message, as Node's TLS, pg and PostgreSQL give them. */
const ADVICE: [symptom: RegExp, advice: string][] = [
  [
    /SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)|sslmode=verify-ca requires/,
    'The certificate is checked even with sslmode=require. Get the certificate of its authority (CA) from ' +
      'whoever runs the database, and end the URL with ?sslmode=verify-full&sslrootcert=/path/to/ca.pem.',
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'Use a host name that the certificate has. If it has none that fits, and sslrootcert names your own ' +
      'authority, write sslmode=verify-ca&uselibpqcompat=true.',
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    "Renew the database's certificate, or set this machine's clock right.",
  ],
  [/^(ENOENT|EACCES|EISDIR) .*(open|read)/, "Check the files in the URL's sslrootcert, sslcert and sslkey."],
  [
    /does not support SSL/,
    'Turn ssl on in PostgreSQL or, on a network that you trust, take sslmode out of the URL.',
  ],
  [/^28000 .*no encryption/, 'If the database demands TLS, end the URL with ?sslmode=verify-full.'],
];

/** The way out of a failure to connect, where the error itself doesn't suggest it. */
export function connectionAdvice(error: unknown): string | undefined {
  const symptoms = `${errorCode(error) ?? ''} ${errorMessage(error)}`;
  return ADVICE.find(([symptom]) => symptom.test(symptoms))?.[1];
}
