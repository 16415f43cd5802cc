import { EmailsService, MailTestDto } from '../../mail/index.js';
import { StartError, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { type OutputOptions, print } from '../output.js';

export async function run(address: string, options: OutputOptions & { template?: string }): Promise<void> {
  const request = validate(MailTestDto, { address, template: options.template });
  const { response, error } = await withApplication((app) => app.get(EmailsService).test(request));
  if (error) throw new StartError(`The mail was not sent. ${error}`);
  print(
    options,
    { to: request.address, response },
    `Sent to ${request.address}. The server said: ${response ?? ''}`,
  );
}
