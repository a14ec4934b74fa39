# The production set-up. See docs/operations.md.

x-app: &app
  build: .
  restart: unless-stopped
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: &logging
    driver: local # which rotates its files
  env_file: .env # every variable of docs/configuration.md can be set there
  environment:
    DATABASE_URL: postgres://cfpsite:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres/cfpsite
    REDIS_URL: redis://redis:6379/0
    CFP_PRODUCTION: "1"
    CFP_SECRET_KEY: ${CFP_SECRET_KEY:?set CFP_SECRET_KEY in .env}
    CFP_SITE_URL: ${CFP_SITE_URL:?set CFP_SITE_URL in .env}
    EMAIL_URL: ${EMAIL_URL:?set EMAIL_URL in .env}
    MALLOC_MMAP_THRESHOLD_: "1048576" # so that a worker gives back the large blocks that a PDF takes
  volumes:
    - data:/data

services:
  web:
    <<: *app
    command:
      - sh
      - -c
      - >-
        cfpsite prepare && exec gunicorn --config python:cfpsite.gunicorn --bind 0.0.0.0:8000
    ports:
      - 127.0.0.1:8000:8000
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      start_period: 2m

  worker:
    <<: *app
    command: celery --app cfpsite --quiet worker --without-gossip --without-mingle
    stop_grace_period: 1m
    depends_on:
      web: { condition: service_healthy } # by then the database is migrated
    healthcheck:
      test: [CMD-SHELL, 'find /data/alive/worker-"$$(uname -n)" -mmin -2 | grep -q .']
      interval: 30s
      start_period: 1m

  scheduler:
    <<: *app
    command: celery --app cfpsite --quiet beat --schedule /data/schedule
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test: [CMD-SHELL, 'find /data/alive/scheduler-"$$(uname -n)" -mmin -2 | grep -q .']
      interval: 30s
      start_period: 1m

  postgres:
    image: postgres:15
    logging: *logging
    restart: unless-stopped
    environment:
      POSTGRES_USER: cfpsite
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cfpsite]
      interval: 5s

  redis:
    image: redis:7
    logging: *logging
    restart: unless-stopped
    command: [redis-server, --save, ""] # jobs are rows in PostgreSQL, so Redis may forget
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
