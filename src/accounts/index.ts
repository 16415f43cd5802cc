export { Caller } from './access.guard.js';
export { NewPassword, NewUserDto } from './accounts.dto.js';
export { AccountsModule } from './accounts.module.js';
export { TokenDays } from './accounts.settings.js';
export { userView } from './accounts.view.js';
export { FirstAdmin } from './first-admin.js';
export { TokensService } from './tokens.service.js';
export type { User } from './user.entity.js';
export { UsersService } from './users.service.js';
