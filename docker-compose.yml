# Holdfast on PostgreSQL and an S3-compatible store. docs/operations.md says how to start it.
name: holdfast

x-s3-credentials: &s3-credentials
  AWS_ACCESS_KEY_ID: holdfast
  AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?set it in .env, to the output of openssl rand -hex 24}

services:
  holdfast:
    build: .
    init: true
    restart: unless-stopped
    # Requests in flight get 30 seconds to finish.
    stop_grace_period: 40s
    ports:
      - '${HOST:-127.0.0.1}:${PORT:-9300}:9300'
    env_file: .env
    environment:
      <<: *s3-credentials
      HOST: 0.0.0.0
      PORT: '9300'
      PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:${PORT:-9300}}
      DATA_DIR: /data
      DATABASE_URL: postgres://holdfast:${POSTGRES_PASSWORD}@postgres/holdfast
      FILES_BACKEND: S3
      FILES_AWS_ENDPOINT: http://s3:8333
      FILES_AWS_BUCKET_NAME: holdfast
    depends_on:
      postgres:
        condition: service_healthy
      s3:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: holdfast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, to the output of openssl rand -hex 24}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that sets up a new volume already answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=holdfast]
      interval: 3s
      retries: 30

  s3:
    image: chrislusf/seaweedfs:4.18
    entrypoint: [/bin/sh, -c]
    # This SeaweedFS flushes neither the objects that come through S3 nor its list of them, so the attribute S has
    # the file system flush each write. It makes no bucket by itself, and lets mini.options overrule its flags.
    command:
      - |
        chattr -R +S /data || echo 'Writes to /data are not flushed, so a power cut can lose files.' >&2
        until wget -q -O /dev/null http://127.0.0.1:8888/buckets/$$S3_BUCKET/ 2> /dev/null; do
          wget -q -O /dev/null http://127.0.0.1:8333/healthz 2> /dev/null &&
            echo "s3.bucket.create -name $$S3_BUCKET" | weed shell -master=127.0.0.1:9333
          sleep 1
        done &
        rm -f /data/mini.options
        exec /entrypoint.sh mini -dir=/data -master.telemetry=false
    restart: unless-stopped
    environment:
      <<: *s3-credentials
      S3_BUCKET: holdfast
    volumes:
      - s3:/data
    healthcheck:
      test:
        [
          CMD,
          wget,
          -q,
          -O,
          /dev/null,
          'http://127.0.0.1:8333/healthz',
          'http://127.0.0.1:8888/buckets/holdfast/',
        ]
      interval: 3s
      retries: 30

volumes:
  postgres:
  s3:
