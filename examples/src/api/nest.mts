import 'reflect-metadata';
import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import {
  Body,
  Controller,
  Get,
  Inject,
  Module,
  NotFoundException,
  Param,
  Put,
  Query,
  Res,
  StandardSchemaValidationPipe,
  type INestApplication,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { Response } from 'express';
import type { FastifyInstance } from 'fastify';
import { ProblemFilter } from '../recipes/nest-problems.mjs';
import { negotiationOptions } from './options.js';
import { Products, type Product } from './products.js';
import * as schemas from './schemas.js';

@Controller('products')
class ProductsController {
  constructor(@Inject(Products) private readonly products: Products) {}

  @Get()
  list(@Query('after', { schema: schemas.id }) after: number): Promise<Product[]> {
    return this.products.after(after);
  }

  // Nest would stream a returned cursor by itself, as NDJSON. Fastify's reply has this method too.
  @Get('export')
  async export(@Res() response: Response): Promise<void> {
    response.sendNegotiated(await this.products.cursor());
  }

  @Get(':id')
  async find(@Param('id', { schema: schemas.id }) id: number): Promise<Product> {
    const product = await this.products.find(id);
    if (!product) throw new NotFoundException('There is no such product.');
    return product;
  }

  @Put()
  save(@Body({ schema: schemas.upload }) rows: schemas.ProductFields[]): Promise<object> {
    return this.products.save(rows);
  }
}

@Module({ controllers: [ProductsController] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- A module is its decorator.
class AppModule {}

const moduleOf = (products: Products): Parameters<typeof NestFactory.create>[0] => ({
  module: AppModule,
  providers: [{ provide: Products, useValue: products }],
});

const withGlobals = (app: INestApplication): INestApplication =>
  app
    .useGlobalPipes(new StandardSchemaValidationPipe())
    .useGlobalFilters(new ProblemFilter(app.getHttpAdapter()));

export async function onExpress(products: Products): Promise<INestApplication> {
  const app = await NestFactory.create<NestExpressApplication>(moduleOf(products));
  app.use(forExpress.negotiation(negotiationOptions)).useBodyParser('json', { limit: '1mb' });
  return withGlobals(app);
}

export async function onFastify(products: Products): Promise<INestApplication> {
  const adapter = new FastifyAdapter({ logger: { level: 'warn' } });
  const app: INestApplication = await NestFactory.create(moduleOf(products), adapter);
  // Not app.register(), whose types are those of Nest's own copy of Fastify.
  const server = app.getHttpAdapter().getInstance() as FastifyInstance;
  await server.register(forFastify.negotiation, negotiationOptions);
  return withGlobals(app);
}
