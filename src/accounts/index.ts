export { Caller } from './access.guard.js';
export { NewUserDto, TokenDays } from './accounts.dto.js';
export { AccountsModule } from './accounts.module.js';
export { userView } from './accounts.view.js';
export { FirstAdmin } from './first-admin.js';
export { noSuchUser } from './no-such-user.js';
export { randomPassword } from './passwords.js';
export { TokensService } from './tokens.service.js';
export { UsersService } from './users.service.js';
