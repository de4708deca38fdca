# Untested: no container engine was at hand. The embedded database lives in the volume.
services:
  faircopy:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports:
      - "127.0.0.1:3000:3000"
    environment:
      APP_URL: ${APP_URL:-http://localhost:3000}
      DATABASE_URL: ${DATABASE_URL:-}
      SMTP_URL: ${SMTP_URL:-}
      MAIL_FROM: ${MAIL_FROM:-}
      TRUSTED_PROXIES: ${TRUSTED_PROXIES:-}
      RATE_LIMIT_FACTOR: ${RATE_LIMIT_FACTOR:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
    volumes:
      - data:/data

volumes:
  data:
