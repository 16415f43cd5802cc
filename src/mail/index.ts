export { MailTestDto } from './emails.dto.js';
export { EmailsService } from './emails.service.js';
export { MailModule } from './mail.module.js';
export { MailSettings } from './mail.settings.js';
