// The lowest and the highest release of each framework that the package names as a peer, and those between that differ.
import express5 from "express";
import express4 from "express-4";
import expressOldest from "express-oldest";
import Fastify from "fastify";
import Fastify56 from "fastify-5.6";
import FastifyOldest from "fastify-oldest";
import { Hono } from "hono";
import { Hono as Hono5 } from "hono-5";
import { Hono as HonoOldest } from "hono-oldest";

export const EXPRESS = [
  ["Express 4.18", expressOldest],
  ["Express 4", express4],
  ["Express 5", express5],
];

// In 5.6.2, `await reply` ends when the client hangs up, though the reply doesn't count as sent.
export const FASTIFY = [
  ["Fastify 5.0", FastifyOldest],
  ["Fastify 5.6.2", Fastify56],
  ["Fastify 5", Fastify],
];

export const HONO = [
  ["Hono 4.0", HonoOldest],
  ["Hono 4", Hono],
  ["Hono 5", Hono5],
];
