// Versions, hidden fields, rows and errors in NestJS: node nest-app.mjs [express|fastify]
import 'reflect-metadata';
import { Readable } from 'node:stream';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import { csv } from '@conneg/formats/csv';
import {
  BadRequestException,
  Body,
  Controller,
  Get,
  HttpException,
  Module,
  Param,
  Post,
  Res,
  Version,
  VERSION_NEUTRAL,
  VersioningType,
  type INestApplication,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Exclude } from 'class-transformer';
import type { Response } from 'express';
import type { FastifyInstance } from 'fastify';
import { ProblemFilter } from './nest-problems.mjs';
import { plainRows, RowsSerializer } from './nest-rows.mjs';

class User {
  @Exclude()
  readonly password = 'secret';

  constructor(readonly name: string) {}
}

const USERS = [new User('Ada'), new User('Grace')];
const openCursor = (): Readable => Readable.from(USERS);

@Controller('users')
class UsersController {
  @Get()
  @Version('2')
  page(): object {
    return { total: USERS.length, data: USERS };
  }

  @Get()
  list(): User[] {
    return USERS;
  }

  @Get('iterated')
  *iterated(): Generator<User> {
    yield* USERS;
  }

  @Get('streamed')
  async *streamed(): AsyncGenerator<User> {
    yield* openCursor();
  }

  @Get('export')
  export(@Res() response: Response): void {
    response.sendNegotiated(plainRows(openCursor()));
  }

  @Get(':index/name')
  name(@Param('index') index: string): string {
    // A bug, for an index that is too high.
    return (USERS[Number(index)] as User).name;
  }

  @Post()
  add(@Body() { name, email }: Record<string, unknown>): User {
    const missing = Object.entries({ name, email }).filter(([, value]) => !value);
    if (missing.length > 0) throw new BadRequestException(missing.map(([key]) => `No ${key}`));
    if (USERS.some((user) => user.name === name)) throw new HttpException('The name is taken', 409);
    return new User(String(name));
  }
}

@Module({ controllers: [UsersController] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- A module is its decorator.
class AppModule {}

const options = { automatic: true, formats: [csv({ rows: 'data' })] };

async function onExpress(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule);
  return app.use(forExpress.negotiation(options));
}

async function onFastify(): Promise<INestApplication> {
  const app: INestApplication = await NestFactory.create(AppModule, new FastifyAdapter());
  const server = app.getHttpAdapter().getInstance() as FastifyInstance;
  await server.register(forFastify.negotiation, options);
  return app;
}

const app = await (process.argv[2] === 'fastify' ? onFastify() : onExpress());
app.useGlobalFilters(new ProblemFilter(app.getHttpAdapter()));
app.useGlobalInterceptors(new RowsSerializer(app.get(Reflector)));
app.enableVersioning({
  type: VersioningType.MEDIA_TYPE,
  key: 'v=',
  defaultVersion: VERSION_NEUTRAL,
});
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Listening at ${await app.getUrl()}`);
