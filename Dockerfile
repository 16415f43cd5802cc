FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --include=dev --no-audit --no-fund
COPY .swcrc ./
COPY scripts scripts
COPY migrations migrations
COPY src src
COPY web web
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund
# The embedded PostgreSQL needs symlinks, which the image's user may not make later.
RUN node scripts/link-postgres.js

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/src/main.js /usr/local/bin/holdfast && install -d -o node -g node /data

ENV NODE_ENV=production HOST=0.0.0.0 PORT=9300 DATA_DIR=/data
# The user node, by number, so that Kubernetes can tell that it isn't root.
USER 1000:1000
VOLUME /data
EXPOSE 9300
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["holdfast"]
CMD ["serve"]
