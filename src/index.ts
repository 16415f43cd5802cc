export { AccountsModule, TokensService, UsersService } from './accounts/index.js';
export { AppModule } from './app.module.js';
export { Problem } from './platform/index.js';
