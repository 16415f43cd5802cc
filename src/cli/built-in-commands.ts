import { Command, Option } from 'commander';
import { preloadApplication } from './preload.js';

/** In the order of `--help`. Each one's code is in `commands/`. */
export function builtInCommands(): Command[] {
  return [
    new Command('serve')
      .description('migrate, then serve the API and run the scheduled jobs')
      .option('--demo', 'load a small shop into an empty database, and print requests to try')
      .action(lazily(() => import('./commands/serve.js'))),

    new Command('migrate')
      .description('create the database, or bring it up to date')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/migrate.js'))),

    new Command('doctor')
      .description('list what stands between this shop and going public; fails if there is an error')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/doctor.js'))),

    new Command('backup')
      .description('save the database and the files as of one instant, while the shop stays open')
      .argument('<folder>', 'a new or empty folder')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/backup.js'))),

    new Command('restore')
      .description('bring a backup back, into a database that is new or empty')
      .argument('<folder>', 'the backup')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/restore.js'))),

    new Command('database:copy')
      .description(
        'copy the database as it stands at one instant into an empty one, without the stored files',
      )
      .option('--to <url>', 'a database on PostgreSQL 15 or later')
      .addOption(new Option('--to-dir <folder>', 'a new embedded database, as in a DATA_DIR').conflicts('to'))
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/database-copy.js'))),

    withEmail(new Command('users:create'))
      .description('create a user')
      .option('--name <name>', "the user's name")
      .option('--role <role>', 'admin, staff or customer', 'customer')
      .addOption(new Option('--admin', 'short for --role admin').conflicts('role'))
      .addOption(passwordOption)
      .addOption(passwordStdinOption)
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/users-create.js'))),

    withEmail(new Command('users:password'))
      .description("set a user's password, and end their tokens")
      .addOption(passwordOption)
      .addOption(passwordStdinOption)
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/users-password.js'))),

    withEmail(new Command('tokens:create'))
      .description('print a new API token for a user')
      .option('--name <name>', 'what the token is for')
      .option('--days <days>', 'how long it lasts (default: TOKEN_LIFETIME_DAYS)')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/tokens-create.js'))),

    new Command('claims:release-expired')
      .description('mark lapsed holds as expired, as the server does on CLAIM_EXPIRY_CRON')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/claims-release-expired.js'))),

    new Command('stock:adjust')
      .description("append to a product's ledger")
      .argument('<product>', 'its id, SKU or slug')
      .argument('<quantity>', '5 adds five units, and -5 takes five off')
      .option('--type <type>', 'increase, decrease or return (default: by the sign)')
      .option('--note <text>', 'why')
      .option('--reference <text>', "such as a delivery note's number")
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/stock-adjust.js'))),

    new Command('stock:audit')
      .description(
        "prove that stock is its ledger's sum, is never claimed beyond, and covers each booking; fails if not",
      )
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/stock-audit.js'))),

    new Command('pools:validate')
      .description('check how pools, booking products and variants are set up; fails if one has an error')
      .argument('[products...]', 'ids, SKUs or slugs (default: all)')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/pools-validate.js'))),

    new Command('occupancy')
      .description("draw a product's or a pool's bookings: a row an item, a column a day")
      .argument('<product>', 'its id, SKU or slug')
      .option('--from <date>', 'the first date (default: today)')
      .option('--until <date>', 'the last date (default: four weeks on)')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/occupancy.js'))),

    new Command('calendars:sync')
      .description(
        "fetch every calendar's feed, as the server does on CALENDAR_SYNC_CRON; fails if one has an error",
      )
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/calendars-sync.js'))),

    new Command('mail:test')
      .description('send a mail through SMTP_URL at once; fails with what the server said if it is refused')
      .argument('<address>', 'whom to send it to')
      .option('--template <name>', 'send this one, with sample data')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/mail-test.js'))),

    report('sales', 'add up what was sold, paid and refunded', [
      new Option('--by <rows>', 'day, month or product (default: day)'),
    ]),
    report('taxes', 'add up the base and the tax of each rate'),
    report('occupancy', 'count the nights that were sold, and what they earned', [
      new Option('--by <rows>', 'day or month (default: day)'),
      new Option('--product <product>', 'its id, SKU or slug (default: all that is booked by the day)'),
    ]),

    takingAList(new Command('products:import'))
      .description('create and update products from a CSV file or a workbook, all or none')
      .option('--format <kind>', 'holdfast, shopify or woocommerce (default: as its headers show)')
      .option('--images', 'fetch the pictures that it names')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/products-import.js'))),

    takingAList(new Command('bookings:import'))
      .description('make a staff order of each booking in a CSV file or a workbook, all or none')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/bookings-import.js'))),

    new Command('products:export')
      .description('write every product to a file that products:import reads back')
      .argument('[file]', 'where to write it (default: standard output)')
      .option('--format <kind>', "csv or xlsx (default: as the file's name ends)")
      .option('--with-stock', 'add the stock, which undoes later sales if the file is imported')
      .option('--delimiter <mark>', 'comma, semicolon, tab or pipe (default: comma)')
      .option('--decimal <mark>', 'point or comma (default: point)')
      .option('--json', 'print JSON (with a file)')
      .action(lazily(() => import('./commands/products-export.js'))),

    new Command('files:import')
      .description('store folders, files or URLs, and attach them; a second run adds nothing')
      .argument('<sources...>', 'folders, files or URLs')
      .addOption(new Option('--to <type:id>', 'attach every file to this model').conflicts('match'))
      .addOption(
        new Option('--match <field>', 'attach each file to the product that its name gives').choices(['sku']),
      )
      .option('--as <role>', 'the role to attach them in (with --match, gallery by default)')
      .option('--visibility <visibility>', 'public or private')
      .addOption(
        new Option('--assets', 'store them as warehouse assets').conflicts([
          'to',
          'match',
          'as',
          'visibility',
        ]),
      )
      .option('--prefix <folder>', 'the folder to put assets into')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/files-import.js'))),

    new Command('files:cleanup')
      .description('delete old files that are attached to nothing')
      .option('--days <days>', 'how old a file must be', '30')
      .option('--dry-run', 'only list the files')
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/files-cleanup.js'))),

    new Command('files:verify')
      .description("check every file's stored bytes against its checksum")
      .option('--json', 'print JSON')
      .action(lazily(() => import('./commands/files-verify.js'))),
  ];
}

/** A command's code, and Nest with it, is loaded only to run it. */
function lazily<Args extends unknown[]>(
  load: () => Promise<{ run: (...args: Args) => Promise<void> }>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    preloadApplication();
    await (await load()).run(...args);
  };
}

function report(name: 'sales' | 'taxes' | 'occupancy', description: string, options: Option[] = []): Command {
  const command = new Command(`reports:${name}`)
    .description(description)
    .requiredOption('--from <date>', 'the first date (required)')
    .requiredOption('--until <date>', 'the first date after it (required)')
    .addOption(
      new Option('--format <format>', 'in place of a table').choices(['csv', 'json']).conflicts('json'),
    );
  for (const option of options) command.addOption(option);
  return command
    .option('--json', 'print JSON')
    .action(lazily(async () => ({ run: (await import('./commands/reports.js'))[name] })));
}

/** Lets a command name its user either way: `users:create ann@example.com`, or with `--email`. */
function withEmail(command: Command): Command {
  return command.argument('[email]', "the user's email").option('--email <email>', 'the same, as an option');
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const passwordOption = new Option(
  '--password <password>',
  'without one, a random password is made and printed',
);

const passwordStdinOption = new Option(
  '--password-stdin',
  'read it from standard input, which keeps it out of the process list',
).conflicts('password');

function takingAList(command: Command): Command {
  return command
    .argument('<file>', 'the file, or - for standard input')
    .option('--dry-run', 'check and count, but change nothing')
    .option('--map <header=field>', 'say what a column holds (repeatable)', collect)
    .option('--ignore <header>', 'leave a column out (repeatable)', collect)
    .option('--ignore-unknown', "leave out every column that isn't known")
    .option('--sheet <name>', "a workbook's sheet, by name or number (default: the first)")
    .option('--decimal <mark>', 'point or comma, if the numbers leave it open')
    .option('--date-order <order>', 'dmy or mdy, if the dates leave it open')
    .option('--delimiter <mark>', 'comma, semicolon, tab or pipe (default: as in the header)')
    .option('--encoding <name>', 'such as windows-1250 (default: Unicode or Windows-1252)');
}
