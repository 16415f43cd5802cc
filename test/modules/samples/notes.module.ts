// Routes, a listener and jobs, written in the ways that the example doesn't show.
import {
  BadRequestException,
  Body,
  Catch,
  Controller,
  Get,
  HttpException,
  Injectable,
  Module,
  Param,
  Post,
  Query,
  UseFilters,
} from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { Cron, Interval, Timeout } from '@nestjs/schedule';
import { ApiOkResponse, ApiProperty } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, ValidateNested } from 'class-validator';
import {
  Access,
  CatalogModule,
  CliCommand,
  Database,
  EventBus,
  NoIdempotencyKeys,
  OrderChanged,
  Problem,
  ProductsService,
} from 'holdfast';
import { setTimeout as sleep } from 'node:timers/promises';
import { Column, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { z } from 'zod';

@Entity('notes')
class Note {
  @PrimaryGeneratedColumn() id;
  @Column('text') noteText;
  @ManyToOne(() => Note) earlierNote;
}

class CreateNotes {
  up = (runner) =>
    runner.query(`
      CREATE TABLE notes (id serial PRIMARY KEY, note_text text NOT NULL, earlier_note_id int REFERENCES notes);
      INSERT INTO notes (note_text) VALUES ('Welcome')`);
}

class Line {
  @IsString() name;
}

class Parcel {
  @IsString() label;
  @ValidateNested() @Type(() => Line) lines;
  @IsString({ each: true }) @IsOptional() tags;
}

class Paging {
  @IsInt() @Type(() => Number) page;
}

class Product {
  @ApiProperty({ type: 'string' }) nickname;
}

@Catch(HttpException)
class Apologise {
  catch = (_error, host) => host.switchToHttp().getResponse().status(410).send({ sorry: true });
}

const ParcelSchema = z.strictObject({
  label: z.string(),
  lines: z.array(z.strictObject({ name: z.string() })),
});

@Injectable()
class Jobs {
  runs = { cron: 0, interval: 0, timeout: 0 };

  @Cron('* * * * * *') cron() {
    this.runs.cron++;
  }

  @Interval(10) interval() {
    this.runs.interval++;
  }

  @Timeout(0) timeout() {
    this.runs.timeout++;
  }
}

@Injectable()
@CliCommand({ name: 'jobs:count', description: 'wait for a turn of each job, and count its runs' })
class CountJobs {
  constructor(private readonly jobs: Jobs) {}

  async run() {
    await sleep(1100);
    console.log(JSON.stringify(this.jobs.runs));
  }
}

@Controller('api/notes')
class NotesController {
  constructor(
    private readonly db: Database,
    private readonly products: ProductsService,
    private readonly jobs: Jobs,
  ) {}

  get notes() {
    return this.db.repository(Note);
  }

  /** Makes a note and a product of one name, and then fails with `status`, if there is one. */
  @Post()
  create(@Body() { name, status }) {
    return this.db.transaction(async () => {
      const note = await this.notes.save({ noteText: name });
      await this.products.create({ name });
      if (status) throw new HttpException(`Failed with ${status}`, status);
      return note;
    });
  }

  @Post('after/:id')
  createAfter(@Param('id') id) {
    return this.notes.save({ noteText: 'Next', earlierNote: { id } });
  }

  @Post('filtered')
  @UseFilters(Apologise)
  filtered() {
    throw new BadRequestException();
  }

  @Get('product')
  @ApiOkResponse({ type: Product })
  product() {
    throw new BadRequestException(['a is bad', 'b is worse']);
  }

  @Post('unkeyed')
  @NoIdempotencyKeys()
  createUnkeyed() {
    return this.notes.save({ noteText: 'Unkeyed' });
  }

  @Post('class')
  byClass(@Body() parcel: Parcel) {
    return parcel;
  }

  @Post('schema')
  bySchema(@Body({ schema: ParcelSchema }) parcel) {
    return parcel;
  }

  @Get('page')
  page(@Query() paging: Paging) {
    return paging;
  }

  @Get('jobs')
  runs() {
    return this.jobs.runs;
  }

  @Get('thrown/:status')
  thrown(@Param('status') status) {
    throw new HttpException('A private cause', Number(status));
  }

  @Get('unmarked') unmarked() {}
  @Get('user') @Access('user') user() {}
  @Get('admin') @Access('admin') admin() {}
  @Get('public') @Access('public') public() {}
  @Get('tokenless') @Access('tokenless') tokenless() {}
}

const doorman = { canActivate: (context) => !context.switchToHttp().getRequest().headers['x-banned'] };

@Module({
  imports: [CatalogModule],
  controllers: [NotesController],
  providers: [Jobs, CountJobs, { provide: APP_GUARD, useValue: doorman }],
})
export default class NotesModule {
  static entities = [Note];
  static migrations = [CreateNotes];

  constructor(bus: EventBus, db: Database) {
    bus.on(OrderChanged, async ({ order, events }) => {
      if (!events.includes('order.created')) return;
      await db.repository(Note).save({ noteText: order.email });
      if (order.email.startsWith('barred')) throw new Problem('conflict', 'This guest is barred.');
    });
  }
}
