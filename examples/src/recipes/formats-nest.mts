// Five formats in NestJS: node formats-nest.mjs [express|fastify]
import 'reflect-metadata';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  HttpException,
  Module,
  Param,
  Post,
  Req,
  Res,
  type INestApplication,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { Request, Response } from 'express';
import type { FastifyInstance } from 'fastify';
import { FORMATS, Moons, options, type Moon } from './formats.js';

@Controller('moons')
class MoonsController {
  private readonly moons = new Moons((status, message) => new HttpException(message, status));

  @Get()
  all(): Moon[] {
    return this.moons.all();
  }

  // Fastify's request and reply have these methods too.
  @Get('download')
  download(@Req() request: Request, @Res() response: Response): void {
    const choice = request.negotiate(FORMATS);
    if (!choice) return;
    response.header('Content-Disposition', `attachment; filename="moons.${choice.type}"`);
    response.sendNegotiated(this.moons.all());
  }

  @Post()
  add(@Body() body: unknown): Moon | Moon[] {
    return this.moons.add(body);
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param('id') id: string): void {
    this.moons.remove(id);
  }
}

@Module({ controllers: [MoonsController] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- A module is its decorator.
class AppModule {}

async function onExpress(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule);
  return app.use(forExpress.negotiation(options));
}

async function onFastify(): Promise<INestApplication> {
  const app: INestApplication = await NestFactory.create(
    AppModule,
    new FastifyAdapter({ logger: { level: 'warn' } }),
  );
  // Not app.register(), whose types are those of Nest's own copy of Fastify.
  const server = app.getHttpAdapter().getInstance() as FastifyInstance;
  await server.register(forFastify.negotiation, options);
  return app;
}

const app = await (process.argv[2] === 'fastify' ? onFastify() : onExpress());
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Listening at ${await app.getUrl()}`);
