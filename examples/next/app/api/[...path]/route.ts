import { answer } from 'ssr/board/timetable.ts'

export function GET(request: Request): Promise<Response> {
  return answer(new URL(request.url), request.signal)
}
